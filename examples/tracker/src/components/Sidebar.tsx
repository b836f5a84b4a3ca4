import { observer } from 'lurcher/react'
import type { User } from '../model'
import { db } from '../state/db'
import { query, refine } from '../state/query'
import { byAssignee } from '../state/views'
import { ProjectBadge, UserBadge } from '../ui/Badges'
import { Facet, Facets } from '../ui/Facets'

const Assignee = observer(({ user }: { user?: User }) => {
	const id = user?.id ?? null
	return (
		<Facet
			isOn={query.assigneeId === id}
			count={byAssignee.get(id)?.length ?? 0}
			onToggle={(isOn) => refine({ assigneeId: isOn ? id : undefined })}
		>
			<UserBadge name={user?.name} />
		</Facet>
	)
})

export const Sidebar = observer(
	() =>
		db.projects.size > 0 && (
			<>
				<Facets title="Projects">
					{[...db.projects.values()].map(({ id, name }) => (
						<Facet
							key={id}
							isOn={query.projectId === id}
							onToggle={(isOn) => refine({ projectId: isOn ? id : undefined })}
						>
							<ProjectBadge name={name} />
						</Facet>
					))}
				</Facets>
				<Facets title="Assignees">
					{[...db.users.values()].map((user) => (
						<Assignee key={user.id} user={user} />
					))}
					<Assignee />
				</Facets>
			</>
		),
)
