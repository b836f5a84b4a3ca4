import { atomic, computed, reactive } from 'lurcher'
import type { Issue, IssueFields } from '../model'
import { edit } from './edits'

type Field = keyof IssueFields

/** The open forms by issue id, so that a look at another issue loses nothing. */
export const drafts = reactive(new Map<number, Draft>())

/** An edit form. It holds only what was typed, so the other fields keep following the server. */
@reactive
export class Draft {
	private typed: Partial<IssueFields> = {}
	/** What the issue had in each field when the user began to change it. */
	private before: Partial<IssueFields> = {}

	constructor(readonly issue: Issue) {}

	@computed get values(): IssueFields {
		return { ...this.issue, ...this.typed }
	}

	@computed get changed(): Field[] {
		const fields = Object.keys(this.typed) as Field[]
		return fields.filter((field) => this.typed[field] !== this.issue[field])
	}

	/** The fields where saving would overwrite what someone else wrote meanwhile. */
	@computed get conflicts(): Field[] {
		return this.changed.filter((field) => this.before[field] !== this.issue[field])
	}

	@computed get error(): string | undefined {
		return this.values.title.trim() ? undefined : 'An issue needs a title.'
	}

	@computed get canSave(): boolean {
		return this.changed.length > 0 && !this.error
	}

	@atomic set<F extends Field>(field: F, value: IssueFields[F]): void {
		if (!(field in this.typed)) this.before[field] = this.issue[field]
		if (value === this.issue[field]) delete this.typed[field]
		else this.typed[field] = value
	}

	open(): void {
		drafts.set(this.issue.id, this)
	}

	close(): void {
		drafts.delete(this.issue.id)
	}

	/** Closes at once, and comes back with what was typed if the server refuses. */
	async save(): Promise<void> {
		this.close()
		const isSaved = await edit(this.issue, this.typed)
		if (!isSaved && !drafts.has(this.issue.id)) this.open()
	}
}
