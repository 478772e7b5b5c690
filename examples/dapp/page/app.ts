import { drawHeader } from "./header";
import { openSession, type Session } from "./session";
import { byId, type Child, fill } from "./ui/dom";
import { currentRoute, link, type Route } from "./ui/routes";
import { empty, failure, loading } from "./ui/states";
import { editView } from "./views/edit";
import { feedView, postView } from "./views/feed";
import { marketView } from "./views/market";
import { namesView } from "./views/names";
import { orderView } from "./views/order";
import { peopleView } from "./views/people";
import { profileView } from "./views/profile";
import { sellView } from "./views/sell";

type View = (session: Session, parameters: URLSearchParams) => Child | Promise<Child>;

const VIEWS: Record<Route, View> = {
  names: namesView,
  market: marketView,
  order: orderView,
  sell: sellView,
  feed: feedView,
  post: postView,
  people: peopleView,
  profile: profileView,
  edit: editView,
};

const notFound: View = () => empty("There is no such page.", link("names", {}, "button", "Go to the start"));

function draw(session: Session): void {
  const { route, parameters } = currentRoute();
  const view = Object.hasOwn(VIEWS, route) ? VIEWS[route as Route] : notFound;
  document.title = view === notFound ? "findkit" : `findkit · ${route}`;
  drawHeader(session);
  fill(
    byId("view"),
    loading(async () => view(session, parameters)),
  );
}

function start(session: Session): void {
  // What had the focus is gone, so the keyboard goes on from the top of the view.
  const redraw = (): void => {
    draw(session);
    byId("view").focus({ preventScroll: true });
  };
  addEventListener("hashchange", redraw);
  addEventListener("refresh", redraw);
  draw(session);
}

openSession().then(start, (error: unknown) =>
  fill(
    byId("view"),
    failure(error, () => location.reload()),
  ),
);
