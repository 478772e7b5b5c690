// The package has types only for its main file, which has the same functions.
declare module "crc-32/crc32c.js" {
  export * from "crc-32";
}
