// Only jest uses this: it strips the types from the source and the tests.
export default { presets: [['@babel/preset-typescript', { allowDeclareFields: true }]] };
