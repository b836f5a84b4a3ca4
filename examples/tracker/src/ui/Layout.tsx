import type { ReactNode } from 'react'
import { Icon } from './Icon'

interface LayoutProps {
	sidebar: ReactNode
	detail?: ReactNode
	children: ReactNode
}

export function Layout({ sidebar, detail, children }: LayoutProps) {
	return (
		<div className="layout">
			<nav className="sidebar" aria-label="Filters">
				<p className="brand">
					<Icon name="check" /> Tracker
				</p>
				{sidebar}
				<p className="footnote">Generated sample data</p>
			</nav>
			<main>{children}</main>
			{detail}
		</div>
	)
}

interface PlaceholderProps {
	title: string
	isBusy?: boolean
	children?: ReactNode
}

/** Stands where the table would be. */
export function Placeholder({ title, isBusy, children }: PlaceholderProps) {
	return (
		<div className="placeholder" role="status">
			{isBusy && <i className="spinner" />}
			<h2>{title}</h2>
			{children}
		</div>
	)
}
