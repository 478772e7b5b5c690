import { DATABASES } from "../../support/postgres";
import { credentialCases } from "./credentialCases";
import { extremeCases } from "./extremeCases";
import { httpCases } from "./httpCases";
import { marketCases } from "./marketCases";
import { peopleCases } from "./peopleCases";
import { pointCases } from "./pointCases";
import { socialCases } from "./socialCases";
import { withWorld } from "./world";

// One file, so that each database starts once.
describe.each(DATABASES)("on %s", (engine) => {
  const world = withWorld(engine);
  describe("people", () => peopleCases(world));
  describe("the market", () => marketCases(world));
  describe("thoughts and notifications", () => socialCases(world));
  describe("credentials", () => credentialCases(world));
  describe("a point in time", () => pointCases(world, engine));
  describe("extremes", () => extremeCases(world));
  describe("HTTP", () => httpCases(world));
});
