import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

function findChromium() {
	const folders = (process.env.PATH ?? '').split(delimiter)
	const path =
		process.env.CHROME_BIN ||
		NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
	if (!path) throw new Error('Chromium was not found: put it on PATH or set CHROME_BIN')
	return path
}

/** Starts the machine's own Chromium, headless. The caller closes it. */
export function launchChromium() {
	return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] })
}
