// bundle.js makes this module. The records are by language.
export const statement: Record<string, string>;
export const exampleInput: string;
export const exampleProgram: Record<string, string>;
