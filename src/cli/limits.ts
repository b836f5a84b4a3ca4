/** The input is held whole, and its values can take twenty times its size. */
export const MAX_BYTES = 64 * 2 ** 20
export const MAX_SIZE = `${MAX_BYTES / 2 ** 20} MiB`

/** Well within what `JSON.stringify`, which recurses, can print. */
export const MAX_DEPTH = 1000
