import type { Session } from "../session";
import { transact } from "../transact";
import { type Child, h } from "../ui/dom";
import { field, form } from "../ui/forms";
import { go } from "../ui/routes";
import { empty } from "../ui/states";

const WEBSITE = "Website";

export async function editView(session: Session): Promise<Child> {
  const { kit, me } = session;
  if (me === null) return empty("Sign in to edit your profile.");
  const profile = await kit.profiles.get(me);
  const name = h("input", { value: profile?.name ?? "", maxLength: 64 });
  const description = h("textarea", { value: profile?.description ?? "", maxLength: 1024, rows: 3 });
  const avatar = h("input", { value: profile?.avatar ?? "", maxLength: 1024, inputMode: "url" });
  const url = profile?.links.find(({ title }) => title === WEBSITE)?.url ?? "";
  const website = h("input", { value: url, maxLength: 512, inputMode: "url" });
  const save = (): Promise<void> =>
    transact(
      session,
      { doing: "Saving your profile", done: "Your profile is saved" },
      (send) =>
        kit.profiles.edit({
          name: name.value,
          description: description.value,
          avatar: avatar.value,
          links: { [WEBSITE]: website.value ? { url: website.value } : null },
          ...send,
        }),
      () => go("profile", { user: me }),
    );
  const fields = [
    field("Display name", name),
    field("About you", description),
    field("Picture URL", avatar),
    field(WEBSITE, website),
  ];
  return h("div", "stack narrow", h("h1", {}, "Edit profile"), h("div", "card", form("Save", save, ...fields)));
}
