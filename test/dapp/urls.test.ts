import { imageUrl, linkUrl } from "../../examples/dapp/page/ui/urls";

test.each([
  "javascript:alert(1)",
  " JaVa\tScRiPt:alert(1)",
  "data:text/html,<b>hi</b>",
  "blob:https://site.example/1",
  "file:///tmp/a.png",
  "//site.example",
  "/config.json",
  "",
])("%j is neither a link nor an image", (text) => {
  expect([linkUrl(text), imageUrl(text)]).toEqual([null, null]);
});

test("web URLs pass, and ipfs goes through a gateway with its case kept", () => {
  expect(linkUrl("HTTPS://site.example/a?b")).toBe("https://site.example/a?b");
  expect(imageUrl("ipfs://QmAbC/1.png")).toBe("https://ipfs.io/ipfs/QmAbC/1.png");
});

test("a data:image URL is an image and not a link", () => {
  const svg = "data:image/svg+xml,<svg/>";
  expect([imageUrl(svg), linkUrl(svg)]).toEqual([svg, null]);
});
