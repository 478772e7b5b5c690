// Written by `npm run reference` from the types of the functions. Do not edit.

export * from "../values";
