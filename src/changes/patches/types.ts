/** One change, with the meaning that RFC 6902 gives it. `path` lists the keys from the root down. */
export type Patch =
	| { op: 'add' | 'replace'; path: unknown[]; value: unknown }
	| { op: 'remove'; path: unknown[]; value?: undefined }

/** One operation of RFC 6902, as `toJsonPatch` gives it. `path` is a JSON Pointer. */
export type JsonPatch =
	| { op: 'add' | 'replace'; path: string; value: unknown }
	| { op: 'remove'; path: string; value?: undefined }

type Path = string | readonly unknown[]

/** What `applyPatch` takes: any operation of RFC 6902, with a list of keys or a JSON Pointer for a path. */
export type PatchOperation =
	| { readonly op: 'add' | 'replace' | 'test'; readonly path: Path; readonly value: unknown }
	| { readonly op: 'remove'; readonly path: Path }
	| { readonly op: 'move' | 'copy'; readonly path: Path; readonly from: Path }
