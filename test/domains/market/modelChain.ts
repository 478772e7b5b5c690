import { toUnits } from "../../../src";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { rawScript } from "../../support";

export interface OpenOrder {
  orderId: string;
  way: string;
  maker: string;
  seller: string | null;
  buyer: string | null;
  price: string;
  escrow: string;
  bound: boolean;
  dead: boolean;
}

export interface Chain {
  supply: string;
  treasury: string;
  vaults: Record<string, string>;
  orders: OpenOrder[];
  inbox: { id: string; recipient: string; amount: string | null; nftId: string | null }[];
  /** Each place in which an asset lies, an inbox included: its id or name, and whose it is. */
  holdings: [asset: string, owner: string][];
}

/** Everything that the invariants speak of, in one script. */
export async function readChain(net: Devnet, users: TestAccount[], name: string): Promise<Chain> {
  const script = `
    let vaults: {String: UFix64} = {}
    let orders: [{String: AnyStruct}] = []
    let inbox: [{String: AnyStruct}] = []
    let holdings = [["${name}", FindRegistry.borrowTakenLease("${name}").holder.toString()]]
    for user in [${users.map(({ address }) => address).join(", ")}] as [Address] {
      let storage = getAuthAccount<auth(BorrowValue) &Account>(user).storage
      vaults[user.toString()] = storage.borrow<&DevUSD.Vault>(from: /storage/devUsdVault)!.balance
      for id in storage.borrow<&DevNFT.Collection>(from: /storage/devNft)?.getIDs() ?? [] {
        holdings.append([id.toString(), user.toString()])
      }
      for id in FindInbox.getPage(recipient: user, cursor: nil, limit: 100).values {
        let item = FindInbox.getItem(id as! UInt64)!
        inbox.append({"id": item.id, "recipient": item.recipient, "amount": item.amount, "nftId": item.nftId})
        if let nftId = item.nftId { holdings.append([nftId.toString(), user.toString()]) }
      }
    }
    for id in FindOrders.borrowList("tenant:find")?.getAll() ?? [] {
      let order = FindOrders.borrowOrder(id as! UInt64)
      orders.append({
        "orderId": order.id, "way": order.way, "maker": order.maker, "seller": order.getSeller(), "buyer": order.buyer,
        "price": order.price, "escrow": order.getEscrow(), "bound": order.isBound(at: Clock.time()),
        "dead": order.getDeadReason(checkAsset: true) != nil
      })
    }
    return {
      "supply": DevUSD.totalSupply, "treasury": FindTreasury.getBalance(Type<@DevUSD.Vault>()),
      "vaults": vaults, "orders": orders, "inbox": inbox, "holdings": holdings
    }`;
  return (await rawScript(net.kit, script)) as Chain;
}

export function sum(amounts: (string | null)[]): bigint {
  return amounts.reduce((total, amount) => total + toUnits(amount ?? "0"), 0n);
}

/** What each user has in their vault, in escrow and in the inbox together, and what the treasury has. */
export function wealthOf(chain: Chain): Record<string, bigint> {
  const users = Object.entries(chain.vaults).map(([user, balance]) => [
    user,
    sum([
      balance,
      ...chain.orders.filter(({ buyer }) => buyer === user).map(({ escrow }) => escrow),
      ...chain.inbox.filter(({ recipient }) => recipient === user).map(({ amount }) => amount),
    ]),
  ]);
  return { ...Object.fromEntries(users), treasury: toUnits(chain.treasury) };
}
