import { createFindKit, resolveImports } from "../../../src";
import { runScript } from "../../../src/client/reading/script";
import { scripts } from "../../../src/generated/sources";
import { deployFixtures, rawTransaction } from "../../support";
import { asDapperUser, deployDapper } from "../../support/dapper";

/** findkit's own contracts beside Dapper's. The merchant, Alice, Bob and the artist are Dapper users with no FLOW. */
export async function setStage(net) {
  const [dapper, stranger] = await net.createAccounts(2, { flow: "100" });
  const theirs = await deployDapper(net, dapper);
  const fixtures = await deployFixtures(net, stranger, "Footing", "BrittleReceiver", "PanickingReceiver");
  const contracts = { ...net.contracts, ...theirs, ...fixtures };
  const poor = await net.createAccounts(4, { flow: "0" });
  const [merchant, alice, bob, artist] = await Promise.all(poor.map((each) => asDapperUser(each, dapper, contracts)));
  const { admin } = createFindKit({
    network: "emulator",
    accessNode: net.accessNode,
    contracts,
    signer: net.admin.signer,
  });
  return { net, admin, dapper, stranger, merchant, alice, bob, artist, contracts };
}

/** Runs a purchase's metadata script with the very arguments of its transaction, as Dapper does. */
export async function metadataOf({ kit: { client } }, { name, args }) {
  const { source } = scripts.find((script) => script.source.name === `${name}Metadata`);
  return source.decode(
    await runScript(client, { cadence: resolveImports(source.cadence, client.contracts), args }, {}),
  );
}

/** Puts what `made` makes in place of a Dapper user's DUC forwarder. `before` runs first. */
export function replaceForwarder(user, made: string, before = "") {
  return rawTransaction(
    user,
    `${before}
    destroy signer.storage.load<@AnyResource>(from: /storage/dapperUtilityCoinReceiver)
    signer.storage.save(<-${made}, to: /storage/dapperUtilityCoinReceiver)`,
  );
}

/** Makes a Dapper user's DUC forwarder lead to what `made` makes. */
export function leadAstray(user, made: string) {
  return replaceForwarder(
    user,
    "TokenForwarding.createNewForwarder(recipient: signer.capabilities.storage.issue<&{FungibleToken.Receiver}>(/storage/end))",
    `destroy signer.storage.load<@AnyResource>(from: /storage/end)
    signer.storage.save(<-${made}, to: /storage/end)`,
  );
}

/** A DevNFT with a royalty of 10% for each artist. The devnet's own minting would have its holder pay the fee. */
export async function paint(holder, ...artists) {
  const royalties = artists.map(({ address }) => {
    const receiver = `getAccount(${address}).capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)`;
    return `MetadataViews.Royalty(receiver: ${receiver}, cut: 0.1, description: "")`;
  });
  const { otherEvents } = await rawTransaction(
    holder,
    `if signer.storage.type(at: /storage/devNft) == nil {
      signer.storage.save(<-DevNFT.createEmptyCollection(nftType: Type<@DevNFT.NFT>()), to: /storage/devNft)
    }
    signer.storage.borrow<&DevNFT.Collection>(from: /storage/devNft)!
      .deposit(token: <-DevNFT.mint(id: nil, name: "Ferry", royalties: [${royalties.join()}], soulBound: false))`,
  );
  const { data } = otherEvents.find(({ type }) => type.endsWith("NonFungibleToken.Deposited"));
  return { type: "DevNFT", id: BigInt(data.id) };
}
