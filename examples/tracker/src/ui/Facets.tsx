import type { ReactNode } from 'react'
import { formatCount } from './labels'

export function Facets({ title, children }: { title: string; children: ReactNode }) {
	return (
		<section aria-label={title}>
			<h2>{title}</h2>
			{children}
		</section>
	)
}

interface FacetProps {
	isOn: boolean
	count?: number
	onToggle: (isOn: boolean) => void
	children: ReactNode
}

export function Facet({ isOn, count, onToggle, children }: FacetProps) {
	return (
		<button type="button" className="facet" aria-pressed={isOn} onClick={() => onToggle(!isOn)}>
			{children}
			{count !== undefined && <span className="count">{formatCount(count)}</span>}
		</button>
	)
}
