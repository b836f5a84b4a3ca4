/** The method by which Node's `console.log` lets an object choose what is printed. */
export const inspectKey: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')
