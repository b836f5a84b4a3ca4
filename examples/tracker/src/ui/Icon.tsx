const PATHS = {
	search: 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10Zm3.6-1.4L14 14',
	undo: 'M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7',
	redo: 'm10.5 3 3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3',
	refresh: 'M13.5 2.5V6H10m3.2 0A5.5 5.5 0 1 0 13 10.3',
	previous: 'M10 3.5 5.5 8l4.5 4.5',
	next: 'M6 3.5 10.5 8 6 12.5',
	close: 'm4 4 8 8m0-8-8 8',
	check: 'm3.5 8.5 3 3 6-7',
}

type Name = keyof typeof PATHS

export function Icon({ name }: { name: Name }) {
	return (
		<svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
			<path d={PATHS[name]} />
		</svg>
	)
}

interface IconButtonProps {
	icon: Name
	label: string
	disabled?: boolean
	onClick: () => void
}

export function IconButton({ icon, label, ...props }: IconButtonProps) {
	return (
		<button type="button" className="icon-button" aria-label={label} title={label} {...props}>
			<Icon name={icon} />
		</button>
	)
}
