import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './components/App'
import { listenForShortcuts } from './shortcuts'
import { startPolling } from './state/polling'
import { persistQuery } from './state/storage'
import { followOtherTabs } from './state/tabs'

persistQuery()
startPolling()
followOtherTabs()
listenForShortcuts()

createRoot(document.getElementById('root') as HTMLElement).render(
	<StrictMode>
		<App />
	</StrictMode>,
)
