// The compiler's Node resolution does not read a package's `exports`.
declare module "@electric-sql/pglite/contrib/pg_trgm" {
  export const pg_trgm: import("@electric-sql/pglite").Extension;
}
