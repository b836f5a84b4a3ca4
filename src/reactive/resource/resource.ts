import { renamed } from '../../shared/constructors'
import { expectFunction } from '../../shared/expect-function'
import { inspectKey } from '../../shared/inspect-key'
import type { PlatformAbortSignal } from '../abort'
import { batch } from '../graph/batch'
import { explainWrite, outside } from '../graph/context'
import { DerivedNode } from '../graph/derived'
import { Member } from '../graph/member'
import { reactiveOptions } from '../graph/options'
import { Trigger } from '../graph/trigger'
import { type ValueHolder, ValueSource } from '../graph/value-source'
import { when } from '../when'
import { Attempt, afterBatch } from './attempt'
import { RequestNode } from './request'
import { Tenancy } from './tenancy'

/** A value that comes later. Every member is tracked, and the first read of one starts it. */
export interface Resource<T, Initial = undefined> extends ValueHolder<T | Initial> {
	/** The last result, or `initial`. It stays while the next one loads. */
	readonly value: T | Initial
	/** True from a change of `params` until its load ends. */
	readonly loading: boolean
	/** What the latest load, or `params`, threw; otherwise `undefined`. */
	readonly error: unknown
	/** The latest load. One that is superseded settles as its successor does. */
	readonly promise: Promise<T>
	/** Loads again with the same `params`. */
	readonly reload: () => void
}

export interface ResourceOptions<Initial> {
	/** The `value` until the first load has ended. */
	initial?: Initial
}

type Load<Params, T> = (params: Params, context: { signal: PlatformAbortSignal }) => PromiseLike<T>

type AnyResource = ResourceNode<unknown, unknown>

const REMAKES_IN_A_LOOP = 3

/** While the effects of a reply run: the resources that they make. */
let madeOnReply: AnyResource[] | undefined

/** `latest` holds the last result. Only the members lead to `params`, so unwatched it is collectable. */
class ResourceNode<Params, T> extends ValueSource<T> implements Resource<T, never> {
	private attempt = new Attempt<T>()
	/** Someone has taken a promise that is still pending. */
	private isAwaited = false
	private isWatchingParams = false
	private readonly reloaded = new Trigger()
	private readonly settled = new Trigger()
	private readonly params: DerivedNode<Params | undefined>
	/** Evaluated at each change of `params`, and at each `reload`. */
	private readonly request = new RequestNode(
		() => this.followParams(),
		() => this.abandonIfUnwanted(),
	)
	private readonly tenancy = new Tenancy()
	/** How many before it, in a row, were replaced because their load had ended. */
	private remakes = 0
	private readonly members = {
		value: this.member('value', () => this.latest as T),
		loading: this.member('loading', () => this.attempt.state === 'loading'),
		error: this.member('error', () => this.attempt.error),
		promise: this.member('promise', () => this.attempt.promise),
	}

	constructor(
		params: () => Params | undefined,
		private readonly load: Load<Params, T>,
		initial: unknown,
	) {
		super(initial)
		this.params = new DerivedNode(params)
		madeOnReply?.push(this as AnyResource)
	}

	get value(): T {
		return this.members.value.value
	}

	get loading(): boolean {
		return this.members.loading.value
	}

	get error(): unknown {
		return this.members.error.value
	}

	get promise(): Promise<T> {
		const promise = this.members.promise.value
		this.isAwaited = this.attempt.isPending
		this.watchParamsIfAwaited()
		return promise
	}

	readonly reload = (): void => {
		batch(() => {
			const oldValue = this.attempt.state === 'loading'
			this.reloaded.fire()
			explainWrite(() => ({ target: this, key: 'loading', oldValue, value: true }))
			outside(() => this.request.value)
		})
	}

	override [inspectKey](): object {
		const { state, error } = this.attempt
		const content = { value: this.latest, loading: state === 'loading', error }
		return Object.assign(new (renamed(class {}, 'Resource'))(), content)
	}

	private member<Value>(key: string, read: () => Value): Member<Value> {
		return new Member(this, key, () => {
			void this.request.value
			this.settled.track()
			return read()
		})
	}

	/** The result is new each time, so that the members look again. */
	private followParams(): object {
		this.reloaded.track()
		let params: Params | undefined
		try {
			params = this.params.value
		} catch (error) {
			const attempt = this.supersede('unusable')
			attempt.error = error
			attempt.reject(error)
			this.isAwaited = false
			return {}
		}
		if (params !== undefined) this.start(params)
		else this.pause()
		return {}
	}

	private supersede(state: Attempt<T>['state']): Attempt<T> {
		const previous = this.attempt
		this.tenancy.onEnd = undefined
		this.attempt = new Attempt()
		this.attempt.state = state
		previous.abort()
		previous.resolve(this.attempt.promise)
		return this.attempt
	}

	private pause(): void {
		const { attempt } = this
		if (attempt.state === 'unusable') this.supersede('waiting')
		else if (attempt.state === 'loading') {
			attempt.state = 'waiting'
			this.tenancy.onEnd = undefined
			attempt.abort()
			afterBatch(() => this.watchParamsIfAwaited())
		}
	}

	private start(params: Params): void {
		const attempt = this.supersede('loading')
		const controller = new AbortController()
		attempt.controller = controller
		this.tenancy.onEnd = () => this.abandonIfUnwanted()
		const isCurrent = (): boolean => attempt.controller === controller
		const { load } = this
		afterBatch(() => {
			if (!isCurrent()) return
			new Promise<T>((resolve) => resolve(load(params, { signal: controller.signal }))).then(
				(result) => isCurrent() && this.settle('value', result),
				(error) => isCurrent() && this.settle('error', error),
			)
		})
	}

	private settle(key: 'value' | 'error', value: unknown): void {
		const { attempt } = this
		const oldValue = key === 'value' ? this.latest : undefined
		attempt.state = 'settled'
		attempt.controller = this.tenancy.onEnd = undefined
		this.isAwaited = false
		if (key === 'value') {
			this.latest = value
			attempt.resolve(value as T)
		} else {
			attempt.error = value
			attempt.reject(value)
		}
		const wasOver = this.tenancy.isOver
		const made: AnyResource[] = []
		madeOnReply = made
		try {
			batch(() => {
				this.settled.fire()
				explainWrite(() => ({ target: this, key, oldValue, value }))
			})
		} catch (error) {
			// There is no writer to throw to.
			reactiveOptions.warn('resource: an effect threw when a load ended', error)
		} finally {
			madeOnReply = undefined
		}
		if (!wasOver && this.tenancy.isOver && !this.request.isWatched) this.noticeRemake(made)
	}

	/** Code that makes a resource and reads it runs again at each reply, and so never gets a value. */
	private noticeRemake(made: AnyResource[]): void {
		const twin = made.find(({ load, remakes }) => !remakes && String(load) === String(this.load))
		if (!twin) return
		twin.remakes = this.remakes + 1
		if (twin.remakes === REMAKES_IN_A_LOOP)
			reactiveOptions.warn(
				'resource: it is made anew each time its load ends, and so loads for ever: make it outside the effect, getter or callback that reads it',
			)
	}

	/** Once its owner has ended, a load that nobody waits for is aborted. The next read starts it again. */
	private abandonIfUnwanted(): void {
		if (!this.tenancy.isOver) return
		afterBatch(() => {
			if (!this.attempt.controller || this.request.isWatched || this.isAwaited) return
			this.attempt.abort()
			this.reloaded.fire()
		})
	}

	/** Whoever awaits reads nothing meanwhile, so nobody else would find that `params` have come. */
	private watchParamsIfAwaited(): void {
		if (!this.isAwaited || this.isWatchingParams || this.attempt.state !== 'waiting') return
		this.isWatchingParams = true
		const awaitedResource = (): boolean => {
			void this.request.value
			this.isWatchingParams = this.attempt.state === 'waiting'
			return !this.isWatchingParams
		}
		void when(awaitedResource)
	}
}

/**
 * A value that is loaded from `params()`, which is tracked, and again when they change. While they
 * give `undefined`, nothing loads. A load that is superseded is aborted, and its outcome dropped.
 *
 * @example
 * const user = resource(
 * 	() => route.userId,
 * 	(id, { signal }) => fetch(`/users/${id}`, { signal }).then((reply) => reply.json()),
 * )
 */
export function resource<Params, T>(
	params: () => Params,
	load: Load<Exclude<Params, undefined>, T>,
	options?: { initial?: undefined },
): Resource<T>
export function resource<Params, T, Initial = T>(
	params: () => Params,
	load: Load<Exclude<Params, undefined>, T>,
	options: { initial: Initial },
): Resource<T, [Initial] extends [T] ? never : Initial>
export function resource<Params, T, Initial = T>(
	params: () => Params,
	load: Load<Exclude<Params, undefined>, T>,
	options?: ResourceOptions<Initial>,
): Resource<T, Initial | undefined>
export function resource<Params, T>(
	params: () => Params | undefined,
	load: Load<Params, T>,
	options?: ResourceOptions<unknown>,
): Resource<T, unknown> {
	expectFunction('resource', params, 'params')
	expectFunction('resource', load, 'load')
	return new ResourceNode(params, load, options?.initial)
}
