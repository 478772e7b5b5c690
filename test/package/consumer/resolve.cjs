function pathOf(subpath) {
  try {
    return require.resolve(`findkit/${subpath}`);
  } catch {
    return null;
  }
}

console.log(JSON.stringify(process.argv.slice(2).map(pathOf)));
