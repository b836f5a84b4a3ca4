/** The raw instances that have been destroyed, so that work put off until later can be dropped. */
export const destroyed: WeakSet<object> = /* @__PURE__ */ new WeakSet()
