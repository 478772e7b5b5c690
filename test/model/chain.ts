import { rawScript } from "../support";
import { NAMES, type World } from "./world";

/** Numbers are strings, as a script gives them. */
export interface Chain {
  supply: string;
  /** By address, and for "treasury". */
  vaults: Record<string, string>;
  orders: {
    id: string;
    way: string;
    maker: string;
    seller: string | null;
    buyer: string | null;
    price: string;
    escrow: string;
    deadReason: string | null;
  }[];
  inbox: { id: string; recipient: string; type: string; amount: string | null; nftId: string | null }[];
  held: { type: string; id: string; holder: string }[];
  pools: { dropId: string; keys: string[] }[];
  openings: { id: string; opener: string; keys: string[] }[];
  leases: { name: string; holder: string; validUntil: string }[];
}

/** Everything that the invariants speak of, in one script that runs no hostile code. */
export async function readChain({ net, users, types }: World, dropIds: bigint[]): Promise<Chain> {
  const script = `
    let vaults = {"treasury": FindTreasury.getBalance(Type<@DevUSD.Vault>())}
    let lists: {String: [{String: AnyStruct}]} = {"orders": [], "inbox": [], "held": [], "pools": [], "openings": [], "leases": []}
    let paths = {
      "${types.dev}": /storage/devNft, "${types.racked}": /storage/racked,
      "${types.pack}": /storage/findPacks, "${types.thought}": /storage/findThoughtNfts
    }
    for user in [${users.map(({ address }) => address).join(", ")}] as [Address] {
      let storage = getAuthAccount<auth(BorrowValue) &Account>(user).storage
      vaults[user.toString()] = storage.borrow<&DevUSD.Vault>(from: /storage/devUsdVault)!.balance
      for type in paths.keys {
        if let collection = storage.borrow<&{NonFungibleToken.Collection}>(from: paths[type]!) {
          for id in collection.ownedNFTs.keys { lists["held"]!.append({"type": type, "id": id, "holder": user}) }
        }
      }
      for id in FindInbox.getPage(recipient: user, cursor: nil, limit: 100).values {
        let item = FindInbox.getItem(id as! UInt64)!
        lists["inbox"]!.append({
          "id": item.id, "recipient": item.recipient, "type": item.type.identifier, "amount": item.amount, "nftId": item.nftId
        })
      }
      for id in FindPackPool.borrowOpenings(user)?.getAll() ?? [] {
        lists["openings"]!.append({"id": id, "opener": user, "keys": FindPackPool.getOpening(id as! UInt64)!.drawn})
      }
    }
    for id in FindOrders.borrowList("tenant:find")?.getAll() ?? [] {
      let order = FindOrders.borrowOrder(id as! UInt64)
      lists["orders"]!.append({
        "id": order.id, "way": order.way, "maker": order.maker, "seller": order.getSeller(), "buyer": order.buyer,
        "price": order.price, "escrow": order.getEscrow(), "deadReason": order.getDeadReason(checkAsset: false)
      })
    }
    for id in [${dropIds.join(", ")}] as [UInt64] {
      lists["pools"]!.append({"dropId": id, "keys": FindPackPool.getUndrawn(id, from: 0, upTo: FindPackPool.getUndrawnCount(id))})
    }
    for name in ${JSON.stringify(NAMES)} {
      if let lease = FindRegistry.borrowLease(name) {
        lists["leases"]!.append({"name": name, "holder": lease.holder, "validUntil": lease.validUntil})
      }
    }
    return [DevUSD.totalSupply, vaults, lists]`;
  const [supply, vaults, lists] = (await rawScript(net.kit, script)) as [string, Chain["vaults"], Chain];
  return { ...lists, supply, vaults };
}
