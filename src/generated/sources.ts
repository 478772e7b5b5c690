// Written by `npm run codegen` from the .cdc files. Do not edit.

import type { Script, Transaction } from "../client/cadence/source";
import * as accounts from "./accounts";
import * as admin from "./admin";
import * as airdrops from "./airdrops";
import * as assets from "./assets";
import * as credentials from "./credentials";
import * as dapper from "./dapper";
import * as deploy from "./deploy";
import * as devnet from "./devnet";
import * as fees from "../client/generated/fees";
import * as forge from "./forge";
import * as inbox from "./inbox";
import * as jobs from "../client/generated/jobs";
import * as market from "./market";
import * as names from "./names";
import * as namespaces from "./namespaces";
import * as packs from "./packs";
import * as parties from "./parties";
import * as portable from "./portable";
import * as profiles from "./profiles";
import * as publicAccounts from "./publicAccounts";
import * as publicDapper from "./publicDapper";
import * as publicIndex from "./publicIndex";
import * as publicMarket from "./publicMarket";
import * as publicNames from "./publicNames";
import * as publicOrders from "./publicOrders";
import * as publicProfiles from "./publicProfiles";
import * as publicThoughts from "./publicThoughts";
import * as rent from "./rent";
import * as sponsor from "./sponsor";
import * as tenants from "./tenants";
import * as thoughts from "./thoughts";
import * as tokens from "./tokens";
import * as vouchers from "./vouchers";

export const scripts: { source: Script<never, unknown>; doc: string }[] = [
  { source: accounts.getEthereumMessage, doc: "What an Ethereum account signs to be linked to a user." },
  { source: accounts.getRelatedAccounts, doc: "A user's related accounts." },
  { source: admin.getDapper, doc: "Nil until Dapper's tokens are turned on." },
  { source: admin.getFees, doc: "The fees that wait for the treasurer, by token alias." },
  { source: admin.getRoles, doc: "Every grant of a role." },
  { source: admin.getState, doc: '"running", "publishingPaused" or "paused".' },
  { source: airdrops.getObstacles, doc: "Why an airdrop would pass over each NFT, or nil where it would send it." },
  {
    source: airdrops.tryAirdrop,
    doc: "Why an airdrop would pass over each NFT, or nil where it would send it. It also moves those, and so aborts where their contract would. It leaves out the rent and the events, which are most of an airdrop's cost and run no one else's code. A script's changes are not kept.",
  },
  {
    source: airdrops.tryWithdraw,
    doc: "Aborts if the holder could not withdraw one of these, which is the only sign of a lock that all contracts give. It passes over those that are missing or soulbound, and returns how many it tried. A script's changes are not kept.",
  },
  {
    source: assets.describeCollections,
    doc: 'Runs the collections\' own code, so one can abort it. Paths come without "/storage/". `parts` names what to read, of "count", "types" and "display".',
  },
  { source: assets.getCatalog, doc: "A page of the catalog, the last changed first." },
  {
    source: assets.getCatalogEntries,
    doc: "The catalog's entry for each stored collection: by the NFT types that it takes, or if it names none, by its place.",
  },
  { source: assets.getCatalogEntry, doc: "The catalog's entry for an alias or an NFT type." },
  {
    source: assets.getNFTCatalogIDs,
    doc: "The ids in one collection. The standard has no way to ask for a part of them.",
  },
  {
    source: assets.getNFTDetailsNFTCatalog,
    doc: 'One NFT with the views named: fields of `NftViews`, "viewTypes" or type identifiers. Nil if it is not there.',
  },
  { source: assets.getNFTs, doc: "Some NFTs of one collection. Nil for one that has left." },
  {
    source: assets.getSharedPaths,
    doc: "Where an account has collections for an NFT whose contract chose another contract's type of collection. It runs the NFT's code, which can abort it.",
  },
  {
    source: assets.getStored,
    doc: "The vaults or the NFT collections in an account. It runs nobody else's code, so none can make it fail.",
  },
  {
    source: assets.getStorefrontListings,
    doc: "The open listings of an NFT in its holder's NFTStorefrontV2, up to 100.",
  },
  { source: credentials.getCredentials, doc: "A page of a user's credentials, newest first." },
  { source: credentials.getIssuers, doc: "The names of the approved issuers." },
  { source: dapper.buyAddonMetadata, doc: "What Dapper shows for `dapper/buyAddon`." },
  {
    source: dapper.buyBasketMetadata,
    doc: "What Dapper shows for `dapper/buyBasket`: the first order that is still for sale, and the price of them all.",
  },
  { source: dapper.buyMetadata, doc: "What Dapper shows for `dapper/buy`. `id` is the order's." },
  {
    source: dapper.getMerchant,
    doc: "The account that is credited the treasury's part of a token. Nil if that token is not forwarded.",
  },
  { source: dapper.registerMetadata, doc: "What Dapper shows for `dapper/register`." },
  { source: dapper.renewMetadata, doc: "What Dapper shows for `dapper/renew`." },
  {
    source: deploy.getBandPrice,
    doc: "What Band says that a FLOW is worth. It imports nothing of findkit, so that it can run before an install.",
  },
  {
    source: deploy.getFlowRate,
    doc: "Compares FLOW's rate source with the one that an account publishes at a path. It reads no oracle.",
  },
  {
    source: deploy.getFunds,
    doc: "The FLOW that an account has, and what it needs to store `bytes` more and pay for `transactions`.",
  },
  {
    source: deploy.getHeight,
    doc: "The height at which findkit was installed in an account. It imports nothing, so that any release can answer.",
  },
  {
    source: deploy.getIncrementPrice,
    doc: "The price in one of Increment's feeds. It imports nothing of findkit, so that it can run before an install.",
  },
  { source: deploy.getSetUp, doc: "How far a deployment is set up, and whether its account can still do the rest." },
  { source: deploy.isVault, doc: "Whether an identifier names the vault of a token on this network." },
  {
    source: deploy.tryUpgrade,
    doc: "Has Flow judge an upgrade or a new contract, given as hex. Once it has passed every check, Flow fails it with error 1057, since a script cannot store code.",
  },
  { source: devnet.getContractNames, doc: "The names of the contracts in each account, in the same order." },
  { source: devnet.getTime, doc: "The time that the contracts see." },
  { source: fees.getFunds, doc: "" },
  {
    source: forge.findHeld,
    doc: "Looks through 2,000 of a user's forged NFTs for one of a name's generation, by default its present one.",
  },
  { source: forge.getCollection, doc: "The collection that a name's present holder has described." },
  {
    source: forge.measureItems,
    doc: "The bytes that these series would take. Aborts as minting would if one breaks a cap.",
  },
  { source: inbox.getEntries, doc: "A page of what waits for a user, newest first. It loads no item's contract." },
  {
    source: inbox.getItems,
    doc: "A page of what waits for a user, newest first. Unlike getEntries, it fails if an item's contract has broken.",
  },
  { source: jobs.getDone, doc: "How many items of an account's job are done." },
  { source: jobs.getSkips, doc: "A page of the items that a job passed over, the last first." },
  {
    source: jobs.getWeights,
    doc: "The chain's weight for each of these kinds of operation, in 65,536ths of a compute unit.",
  },
  {
    source: market.canLoadType,
    doc: "Whether a type's contract is there and compiles. If not, this is false or aborts.",
  },
  {
    source: market.getAllowedWays,
    doc: "The aliases of the tokens that a tenant takes new orders in, for each way that it allows for a name or an NFT type.",
  },
  {
    source: market.getDeadReason,
    doc: "Why the contracts take an order for dead. It runs the NFT's own code, but tries no withdrawal.",
  },
  {
    source: market.getOrderIds,
    doc: 'A page of order ids, newest first. `list` is "tenant", "subject", or "maker" or "bidder" with a user as its key.',
  },
  {
    source: market.getOrders,
    doc: "Nil for an order that is not open. `checkAsset` runs the NFTs' own code, so a broken or locked one aborts it.",
  },
  {
    source: market.getPayee,
    doc: "Who an order pays, and in what. It runs none of the asset's code. Nil for an order that is not open.",
  },
  {
    source: market.getQuote,
    doc: "Who would get what if an order completed now. An offer is quoted for the NFT that `seller` would give. Unlike quoteOrder, it shows a royalty for a switchboard as its artist's.",
  },
  {
    source: market.getSubject,
    doc: "How the market knows an NFT that `holder` has, or with no id a whole collection.",
  },
  {
    source: market.quoteOrder,
    doc: "Who would get what if an order completed now. An offer is quoted for the NFT that `seller` would give. Unless `cautious`, it follows royalties through switchboards, and a broken route aborts it.",
  },
  {
    source: names.checkRegistration,
    doc: "Aborts as registering would if the name is not free or costs too much, so that nobody commits in vain.",
  },
  {
    source: names.getCommitmentWait,
    doc: "The seconds until a commitment can be revealed. Nil if there is none, or it has expired.",
  },
  { source: names.getDisplay, doc: "A name's `MetadataViews.Display`." },
  { source: names.getLeases, doc: "A page of a user's taken and locked names, the latest to arrive first." },
  { source: names.getPolicyKinds, doc: "The kinds of a namespace's policies." },
  { source: names.getPrices, doc: "The price tables of .find." },
  { source: names.getQuote, doc: "What registering or renewing a name costs now." },
  { source: names.getRecords, doc: 'A taken name\'s records of one kind, "text" or "address".' },
  { source: names.getSafety, doc: "The guardian and recovery state of a name that is not free." },
  { source: names.getStatuses, doc: "The state of each name." },
  { source: names.getSubnames, doc: "A page of a name's subnames, the last changed first." },
  { source: names.resolve, doc: "The holder of each name, given in its short form." },
  { source: names.resolveSubnames, doc: "The address that each subname points to." },
  { source: names.reverseLookup, doc: "The primary name of each account." },
  {
    source: namespaces.draftPermit,
    doc: "What a registrar signs to let `owner` register a name within so many seconds.",
  },
  {
    source: namespaces.getKindsAt,
    doc: "The kind of the policy at each position, in the namespace at the same place in the other list.",
  },
  {
    source: namespaces.getNamespaceRules,
    doc: "As `getNamespaces`, but it runs no policy's code, and so no broken one can abort it.",
  },
  { source: namespaces.getNamespaces, doc: "One namespace, or all." },
  { source: namespaces.getReservation, doc: "A name's reservation, if it has one." },
  { source: packs.describePooled, doc: "Without `withDisplay` it runs none of the NFTs' code." },
  { source: packs.getDrops, doc: "A page of drops, newest first, from below the cursor." },
  { source: packs.getOpenings, doc: "A page of the ids of a user's openings that have not been delivered." },
  {
    source: packs.getPackQuote,
    doc: "What so many packs would cost a user now. Aborts as buying would if they cannot.",
  },
  {
    source: packs.getPhaseQuote,
    doc: "What so many packs would cost a user in one phase now. Aborts as buying in it would.",
  },
  {
    source: packs.getPieces,
    doc: "The keys of what an opening has still to deliver. Empty until it is drawn, and nil once it is over.",
  },
  {
    source: packs.getPoolKeys,
    doc: "A page of the keys of a drop's undrawn NFTs, from below the position `cursor`. A draw only moves a key down, so paging downwards misses none.",
  },
  {
    source: parties.getEmeraldAccounts,
    doc: "The other accounts that Emerald ID ties to the same Discord user, as their addresses by the kind of wallet.",
  },
  {
    source: parties.getFirstStorefrontListings,
    doc: "The open listings of an NFT in its holder's first NFTStorefront, up to 100.",
  },
  {
    source: parties.getFlovatarPrice,
    doc: "The price in FLOW at which an account sells a Flovatar or a component in Flovatar's own market, if it does.",
  },
  {
    source: parties.getFlowtyLoans,
    doc: "The open requests for a loan against an NFT in its holder's Flowty storefront, up to 100.",
  },
  {
    source: parties.getFlowtyRentals,
    doc: "The open offers to rent an NFT out in its holder's Flowty storefront, up to 100.",
  },
  { source: portable.getLeases, doc: "All of a user's taken and locked names." },
  { source: portable.getProfile, doc: "A user's profile, with all of their follows." },
  { source: portable.getRelatedAccounts, doc: "A user's related accounts." },
  { source: portable.getRelation, doc: "How two users stand to each other." },
  {
    source: portable.getStatuses,
    doc: "The state of each name. The times are missing if its owner has no lease collection.",
  },
  { source: portable.getThoughtIds, doc: "The ids of all of a user's thoughts, by when each was published." },
  { source: portable.getThoughts, doc: "Nil for an id that the author does not have." },
  {
    source: portable.resolve,
    doc: "The holder of each name. The names must be valid, or the public deployment aborts.",
  },
  { source: portable.reverseLookup, doc: "The primary name of each account, checked forward." },
  { source: profiles.getBanned, doc: "A page of those whom a user has banned, newest first." },
  { source: profiles.getDelegates, doc: "The rights of each of a user's delegates." },
  { source: profiles.getFollowCounts, doc: "How many follow a user, and how many they follow." },
  { source: profiles.getFollowTerms, doc: "What it takes to follow a user." },
  { source: profiles.getFollows, doc: 'A page of a user\'s "followers" or "following", newest first.' },
  { source: profiles.getProfile, doc: "A user's profile, with one app's overrides if it is named." },
  { source: profiles.getRelation, doc: "How two users stand to each other." },
  { source: profiles.getStatus, doc: "All that is known of a user. Nil for a name that does not resolve." },
  { source: publicAccounts.getRelatedAccounts, doc: "A user's related accounts." },
  { source: publicDapper.buyAddonMetadata, doc: "What Dapper shows for `publicDapper/buyAddon`." },
  {
    source: publicDapper.buyBasketMetadata,
    doc: "What Dapper shows for `publicDapper/buyBasket`: the first sale that is still open, and the price of them all.",
  },
  { source: publicDapper.buyNameMetadata, doc: "What Dapper shows for `publicDapper/buyName`." },
  { source: publicDapper.buyNftMetadata, doc: "What Dapper shows for `publicDapper/buyNft`." },
  { source: publicDapper.registerMetadata, doc: "What Dapper shows for `publicDapper/register`." },
  { source: publicDapper.renewMetadata, doc: "What Dapper shows for `publicDapper/renew`." },
  {
    source: publicIndex.canLoadType,
    doc: "Whether a type's contract is there and compiles. If not, this is false or aborts.",
  },
  { source: publicIndex.getAliases, doc: "What the registry of tokens and the catalog of NFTs call each type." },
  {
    source: publicIndex.getCensus,
    doc: "The names that are taken or locked, among all that were ever registered. None ever leaves that list, so a later page can repeat a name but cannot miss one.",
  },
  { source: publicIndex.getFollows, doc: "Both lists, as each account keeps them." },
  { source: publicIndex.getListings, doc: "Each account's sales and auctions, dead ones too. It runs no NFT's code." },
  { source: publicIndex.getNames, doc: "`known` has, for each address, the names that the caller takes it to hold." },
  {
    source: publicIndex.getProfiles,
    doc: "Nil for an account with no profile. It reads no wallet and no follower, which could abort or be many.",
  },
  { source: publicIndex.getThoughtIds, doc: "The ids of each account's thoughts, hidden ones too." },
  {
    source: publicIndex.getThoughts,
    doc: "A thought for each author and id. Nil if the author does not have it, or has only been handed another's collection.",
  },
  { source: publicIndex.getTime, doc: "The time that the public .find's contracts see." },
  {
    source: publicMarket.tryWithdraw,
    doc: "Aborts if the holder could not withdraw this NFT, which is the only sign of a lock that all contracts give. False for one that is missing or soulbound. A script's changes are not kept.",
  },
  { source: publicNames.getPrices, doc: "The price tables of the public .find, in dollars." },
  { source: publicNames.getQuote, doc: "What registering or renewing a name on the public .find costs now." },
  {
    source: publicNames.resolve,
    doc: "The holder of each name on the public .find. The names must be valid, or it aborts.",
  },
  { source: publicNames.reverseLookup, doc: "The primary name of each account on the public .find." },
  {
    source: publicOrders.getAllowedTokens,
    doc: "For each of these markets, the aliases of the tokens that it takes new listings of a name or an NFT type in.",
  },
  {
    source: publicOrders.getCatalogAliases,
    doc: "Every alias in Flow's catalog and .find's. This index is only text, while the entries are large and hold types.",
  },
  { source: publicOrders.getCatalogued, doc: "The entry of Flow's catalog or .find's for each alias or NFT type." },
  {
    source: publicOrders.getListings,
    doc: "Nil where nothing is listed. `checkAsset` runs the NFTs' own code and `withdraw` tries to take each, so a broken or a locked one aborts it.",
  },
  {
    source: publicOrders.getPlacesOfName,
    doc: "The listings of a name in its last holder's account, and the offers for it.",
  },
  {
    source: publicOrders.getPlacesOfNft,
    doc: "The listings of an NFT in its holder's account, and the offers for it. Runs no NFT's code.",
  },
  {
    source: publicOrders.getPlacesOfUser,
    doc: "The listings in a user's account in some markets, and those that they have bid on in others. Runs no NFT's code.",
  },
  { source: publicOrders.getRegisteredTokens, doc: "Every token that the public .find has registered." },
  { source: publicOrders.getShares, doc: "Who would get what if a listing completed now. Nil if there is none." },
  {
    source: publicOrders.getTokenBalance,
    doc: "What a user holds of a registered token. Zero without a vault, as for a Dapper user's DUC.",
  },
  { source: publicOrders.isBannedByTenant, doc: "A tenant bans from its market whoever it bans from its profile." },
  { source: publicProfiles.getBanned, doc: "All whom a user has banned." },
  { source: publicProfiles.getProfile, doc: "A user's profile, with all of their follows." },
  { source: publicProfiles.getRelation, doc: "How two users stand to each other." },
  {
    source: publicThoughts.getNfts,
    doc: "The NFTs that each thought points at. `withDisplay` runs their own code, which may abort.",
  },
  { source: publicThoughts.getReactions, doc: "Each account's reaction to a thought." },
  { source: publicThoughts.getThoughtIds, doc: "The ids of all of a user's thoughts, by when each was published." },
  { source: publicThoughts.getThoughts, doc: "Nil for an id that the author does not have." },
  { source: rent.getCredit, doc: "A user's unused storage credit, in FLOW." },
  {
    source: sponsor.getMaxFee,
    doc: "The fee of a transaction that uses all of its compute limit. Flow counts one unit as an effort of 0.00000001.",
  },
  { source: tenants.getPlatform, doc: "What all tenants share." },
  { source: tenants.getTenant, doc: "A tenant and its rules." },
  { source: tenants.isBanned, doc: "Whether a tenant or the platform has banned a user." },
  { source: thoughts.findGoBetween, doc: "Those in one page of whom `actor` follows who themselves follow `author`." },
  { source: thoughts.getReactions, doc: "A page of a thought's reactions, newest first." },
  {
    source: thoughts.getThoughtIds,
    doc: 'A page of ids, newest first: a user\'s "thoughts" (of one kind, if given) or "favourites", or a thought\'s "replies" or "mirrors".',
  },
  { source: thoughts.getThoughts, doc: "Nil for one that does not exist or was deleted." },
  { source: tokens.getBalance, doc: "What a user holds of a registered token. Zero if they have no vault for it." },
  { source: tokens.getTokens, doc: "Every registered token." },
  { source: vouchers.holdsVoucher, doc: "Whether a voucher is in an account's collection, as opposed to its inbox." },
];

export const transactions: { source: Transaction<never>; doc: string }[] = [
  {
    source: accounts.addRelatedAccount,
    doc: "Lists another account under a name, in place of `oldAddress` if that is given. On Flow, an address can be a name. An Ethereum account is proven by its public key and signature, in hex.",
  },
  { source: accounts.removeRelatedAccount, doc: "Takes an account off the signer's list." },
  { source: admin.acceptRole, doc: "Claims the capability of a role that the signer has been granted." },
  { source: admin.approveIssuer, doc: "Lets a user attest credentials." },
  {
    source: admin.createNamespace,
    doc: "Creates a network of names beside .find. Its rules cannot change afterwards.",
  },
  { source: admin.createTenant, doc: "Creates a marketplace, for its operator to accept." },
  {
    source: admin.enableDapper,
    doc: "Accepts DUC at par and FUT on FLOW's terms, names the merchant, and adds `credit` FLOW to its storage credit.",
  },
  { source: admin.grantRole, doc: "Offers a role to a user, who then accepts it." },
  { source: admin.pause, doc: 'As the emergency operator, goes further: to "publishingPaused" or "paused".' },
  {
    source: admin.reclaimName,
    doc: "As a moderator, gives a name to another user or makes it free, with a public reason.",
  },
  { source: admin.removeCollection, doc: "Takes a collection out of the catalog." },
  { source: admin.removeIssuer, doc: "Ends an issuer's approval, and with it all their credentials." },
  { source: admin.revokeRole, doc: "Takes a role from a user, whether or not they have accepted it." },
  { source: admin.setAddonPrice, doc: "Adds an add-on, or changes its price in dollars." },
  {
    source: admin.setBlocked,
    doc: "Puts asset types, tokens, ways and users on the block list of all tenants, or takes them off.",
  },
  { source: admin.setCollection, doc: "Gives an NFT type an alias in the catalog." },
  {
    source: admin.setFlowRate,
    doc: "Fixes what a FLOW is worth in dollars. Where FLOW has another rate source or none, it takes governance too.",
  },
  { source: admin.setNamespaceOperator, doc: "Hands a namespace to another operator." },
  { source: admin.setPlatformCut, doc: "Sets the fraction of every new order that goes to the treasury." },
  {
    source: admin.setPrices,
    doc: "Replaces the yearly prices of .find: dollars by the shortest length that each applies to.",
  },
  { source: admin.setState, doc: 'As governance, sets the state: "running", "publishingPaused" or "paused".' },
  { source: admin.setTenantOperator, doc: "Takes a tenant from its operator, for another to accept." },
  {
    source: admin.setToken,
    doc: "Accepts a token, or changes its terms. With no rate source it is a stablecoin, taken at par.",
  },
  { source: admin.withdrawFees, doc: "Sends collected fees to a user, or to the signer." },
  {
    source: airdrops.airdrop,
    doc: "One batch of an airdrop: each of the signer's NFTs to its recipient. What cannot be sent stays, and is recorded in the job.",
  },
  {
    source: airdrops.airdropExcept,
    doc: '`airdrop` for a batch in which some rows would abort. Each of those has its reason in `aborts`, and is passed over. A forced airdrop gets past a "brokenReceiver" through the inbox.',
  },
  { source: airdrops.burnNFTs, doc: "Destroys the signer's NFTs, with a public message." },
  { source: credentials.attest, doc: "As an approved issuer, says something about a user." },
  {
    source: credentials.attestReadable,
    doc: "As an approved issuer, says something about a user, with the value in words too.",
  },
  { source: credentials.revokeCredential, doc: "As its issuer, takes a credential back." },
  {
    source: dapper.buy,
    doc: "Pays in DUC or FUT for a direct sale, a soft auction that the signer has won, or their soft offer that was accepted.",
  },
  { source: dapper.buyAddon, doc: "Buys an add-on for one of the signer's names, in DUC or FUT." },
  {
    source: dapper.buyBasket,
    doc: "Buys direct sales in DUC or FUT, for at most `maxAmount` in all. It passes over those that are gone or dead, or whose seller cannot be paid.",
  },
  {
    source: dapper.register,
    doc: "Registers a name in DUC or FUT, for a user or for the signer, whose profile it then creates if they have none.",
  },
  { source: dapper.renew, doc: "Pays in DUC or FUT for more years of anyone's name." },
  { source: deploy.addContracts, doc: "Adds contracts, given as hex, that do not import each other." },
  {
    source: deploy.putContracts,
    doc: "Adds or upgrades contracts, given as hex, that do not import each other. It is safe to repeat.",
  },
  {
    source: deploy.useIncrementFeed,
    doc: "Prices names in FLOW by one of Increment's feeds. The signer is the account that holds `FindIncrementRate`.",
  },
  { source: devnet.advanceTime, doc: "Moves the devnet's clock forward." },
  {
    source: devnet.createAccounts,
    doc: "Creates funded accounts, each with `keyCount` copies of its P-256 key. With no `dollars` they get no USD vault.",
  },
  {
    source: devnet.createAdmin,
    doc: "Creates the account that will hold the contracts. It imports none of them, since they are not there yet.",
  },
  { source: devnet.freezeTime, doc: "Stops the devnet's clock at a time, or where it stands." },
  { source: devnet.giveDollars, doc: "Mints devnet dollars into a vault that an account has already." },
  { source: devnet.mintDollars, doc: "Mints devnet dollars for the signer." },
  { source: devnet.mintNfts, doc: "Mints devnet NFTs for a user. If that is the signer, it sets up their collection." },
  { source: devnet.resumeTime, doc: "Lets the devnet's clock run on." },
  {
    source: devnet.setFlowRate,
    doc: "Sets what a FLOW is worth on the devnet, and how many seconds old that rate is.",
  },
  {
    source: devnet.setMetering,
    doc: "Sets what each kind of operation weighs, and what a transaction and a unit of effort cost. The emulator reads its weights from the account of FungibleToken, which is `parameters`.",
  },
  { source: forge.describeCollection, doc: "Describes the collection that is minted under one of the signer's names." },
  {
    source: forge.mintEditions,
    doc: "One batch of a mint, into the signer's collection. Each position of the lists is a series, of which it mints `counts` editions.",
  },
  {
    source: inbox.claim,
    doc: "Takes items out of the signer's inbox, and sets up a place for each where there is none.",
  },
  { source: inbox.discard, doc: "Gives up items in the signer's inbox for good, and runs none of their code." },
  {
    source: inbox.setCautious,
    doc: "Sends all that the signer's actions pay or deliver to others through their inboxes, or stops that.",
  },
  {
    source: market.acceptDirectOfferSoft,
    doc: "Accepts a soft offer for the NFT with this uuid. Several can be open, so it also takes whose, and the least to keep.",
  },
  {
    source: market.acceptOffer,
    doc: "Accepts an offer, if the signer keeps at least `minAmount`. For an offer on a collection, `nftId` says which NFT.",
  },
  { source: market.auction, doc: "Lists a name, or an NFT, for an English auction. Durations are in seconds." },
  {
    source: market.bid,
    doc: "Bids in an auction, or raises the signer's own bid or offer. `amount` is the whole of it.",
  },
  { source: market.bidMarketAuctionEscrowed, doc: "Bids in an escrowed auction of the NFT with this uuid." },
  { source: market.bidMarketAuctionSoft, doc: "Bids in a soft auction of the NFT with this uuid." },
  { source: market.bidMarketDirectOfferEscrowed, doc: "Makes an escrowed offer for an NFT that a user holds." },
  { source: market.bidMarketDirectOfferSoft, doc: "Makes a soft offer for an NFT that a user holds." },
  {
    source: market.buy,
    doc: "Pays for an order: a direct sale, a soft auction that the signer has won, or their soft offer that was accepted.",
  },
  {
    source: market.buyBasket,
    doc: "Buys direct sales in one token, for at most `maxAmount` in all. It passes over those that are gone or dead.",
  },
  {
    source: market.buyNFTForSale,
    doc: "Buys the NFT with this uuid from a user, for at most `amount` of the sale's token.",
  },
  { source: market.cancel, doc: "Delists or retracts the signer's orders, or rejects offers for their assets." },
  { source: market.cancelAll, doc: "Ends all of the signer's orders at flat cost." },
  {
    source: market.cancelMarketAuctionEscrowed,
    doc: "Ends the signer's escrowed auctions of the NFTs with these uuids.",
  },
  { source: market.cancelMarketAuctionSoft, doc: "Ends the signer's soft auctions of the NFTs with these uuids." },
  { source: market.delistNFTSale, doc: "Ends the signer's sales of the NFTs with these uuids." },
  { source: market.fulfillMarketAuctionEscrowed, doc: "Completes an escrowed auction of the NFT with this uuid." },
  {
    source: market.fulfillMarketAuctionSoft,
    doc: "Pays for the soft auction of the NFT with this uuid, which must be among the signer's latest 100 bids.",
  },
  {
    source: market.fulfillMarketDirectOfferEscrowed,
    doc: "Accepts an escrowed offer for the NFT with this uuid. Several can be open, so it also takes whose, and the least to keep.",
  },
  {
    source: market.fulfillMarketDirectOfferSoft,
    doc: "Pays for the signer's accepted soft offer on the NFT with this uuid.",
  },
  {
    source: market.list,
    doc: "Lists a name, or an NFT, for direct sale. It ends at `validUntil`, or after `validFor` seconds, or never.",
  },
  { source: market.listNFTForAuctionEscrowed, doc: "Lists an NFT for an escrowed auction. Durations are in seconds." },
  { source: market.listNFTForAuctionSoft, doc: "Lists an NFT for a soft auction. Durations are in seconds." },
  { source: market.listNFTForSale, doc: "Lists an NFT for direct sale." },
  {
    source: market.offer,
    doc: "Makes an offer for a name, for an NFT that `holder` has, or with no `nftId` for any NFT of the type.",
  },
  { source: market.settle, doc: "Completes an escrowed auction that has ended with a winner." },
  {
    source: market.voidOrders,
    doc: "Closes dead orders, and refunds their escrow. It passes over those that are closed already.",
  },
  { source: names.burn, doc: "Gives up a name for good. It is free at once, and nothing is refunded." },
  { source: names.buyAddon, doc: "Buys an add-on for one of the signer's names." },
  { source: names.cancelRecovery, doc: "As the owner or the recovery address, calls off a recovery." },
  { source: names.clearDeadLeases, doc: "Takes names that have become free off their last holders' lists." },
  { source: names.clearRecords, doc: "Removes all of a name's text records and addresses." },
  { source: names.commit, doc: "Commits to a hidden name, in a namespace that asks for that." },
  { source: names.completeRecovery, doc: "Moves a name whose recovery has waited its 3 days." },
  { source: names.lock, doc: "Has the guardian lock a name, or calls off its unlock." },
  { source: names.move, doc: "Gives a name to another user." },
  { source: names.pay, doc: "Sends tokens to a name or an address, with a tag and a message." },
  {
    source: names.register,
    doc: "Registers a name for a user or for the signer, whose profile it then creates if they have none.",
  },
  { source: names.renew, doc: "Pays for more years of anyone's name." },
  { source: names.requestRecovery, doc: "As a name's recovery address, starts the 3 days after which it can move." },
  { source: names.requestUnlock, doc: "Starts the 7 days after which the guardian's lock opens." },
  { source: names.setPrimary, doc: "Chooses the name that a reverse lookup of the signer gives." },
  { source: names.setRecords, doc: 'Sets a name\'s records of one kind, "text" or "address". Nil removes one.' },
  { source: names.setRecovery, doc: "Names the account that can recover a name, or removes it." },
  { source: names.setSubnames, doc: "Points labels under a name to users. Nil removes one." },
  { source: namespaces.releaseNames, doc: "As their operator, ends the reservations of names." },
  { source: namespaces.reserveNames, doc: "As their operator, keeps names from everyone, or for one user." },
  {
    source: namespaces.setFeeReceiver,
    doc: "As its operator, chooses who gets a namespace's fees. With nobody, the treasury does.",
  },
  { source: namespaces.setNamespacePrices, doc: "As its operator, replaces a namespace's yearly prices." },
  {
    source: namespaces.setPolicies,
    doc: "As its operator, replaces a namespace's policies. Each is given by its account and the name of its public path.",
  },
  {
    source: namespaces.setPremium,
    doc: "As its operator, sets the dollars at which the premium on a namespace's lapsed names starts.",
  },
  { source: namespaces.setRegistrars, doc: "As its operator, replaces the users who can invite to a namespace." },
  { source: packs.announceLapse, doc: "Gives the sealed packs of the signer's ended drop 365 days to be opened." },
  { source: packs.buyPacks, doc: "Buys sealed packs in the cheapest phase that is open to the signer." },
  {
    source: packs.buyPacksInPhase,
    doc: "Buys sealed packs in one phase. `nftId` is one of the signer's NFTs, for a gate that names a creator.",
  },
  {
    source: packs.completeOpening,
    doc: "Draws the openings up to this one, as many as fit, and delivers it if it was reached.",
  },
  { source: packs.createDrop, doc: "Starts a drop of packs, for the signer to fill and launch." },
  { source: packs.deliverPieces, doc: "Delivers some of a drawn opening's NFTs to its opener." },
  { source: packs.drawOpening, doc: "Draws the openings up to this one, as many as fit, and delivers nothing." },
  { source: packs.fillDrop, doc: "One batch of moving the signer's NFTs into their drop." },
  {
    source: packs.launchDrop,
    doc: "Puts the signer's drop on sale. Each position of the lists is a phase. One with no start is open at once.",
  },
  { source: packs.launchGatedDrop, doc: "`launchDrop` in which a phase's gate on FindForgeNFT can name the creator." },
  { source: packs.openPack, doc: "Burns one of the signer's packs, and commits to its draw." },
  {
    source: packs.setAllowed,
    doc: "Puts users on the allow list of one phase of the signer's drop, or takes them off.",
  },
  {
    source: packs.takeBack,
    doc: "Ends the sale of the signer's drop, and takes back up to `count` of what was not sold.",
  },
  { source: packs.takeBackPast, doc: "`takeBack` that leaves the pool's first `kept` NFTs untouched." },
  {
    source: profiles.ban,
    doc: "Removes users from the signer's followers, and blocks their follows, replies, reactions and offers.",
  },
  {
    source: profiles.editProfile,
    doc: "Changes what is given in the signer's profile, which it creates if need be, or in one that they are a delegate for. Links are keyed by their titles.",
  },
  {
    source: profiles.follow,
    doc: "Follows users, each with their tags. Any fees are paid in one token, up to `maxAmount` in all.",
  },
  { source: profiles.removeFollowers, doc: "Removes followers of the signer. They may follow again." },
  { source: profiles.removeProfile, doc: "Removes the signer's profile. Their names, follows and wallets stay." },
  { source: profiles.removeWallet, doc: "Sends the signer's payments in one token to its standard path again." },
  { source: profiles.revokeAllDelegates, doc: "Revokes all of the signer's delegates." },
  {
    source: profiles.setDelegate,
    doc: 'Replaces a delegate\'s rights, out of "edit", "follow" and "post". With none, it revokes the delegate.',
  },
  {
    source: profiles.setFollowTerms,
    doc: "Sets whether the signer takes new followers, and what they pay: once, or for each period of so many seconds.",
  },
  {
    source: profiles.setOverrides,
    doc: "Sets the texts that one app shows in place of a profile's own. Nil ends an override.",
  },
  {
    source: profiles.setWallet,
    doc: "Routes the signer's payments in one token to a vault, by default their own at the token's standard path.",
  },
  { source: profiles.unban, doc: "Ends the signer's bans of users." },
  { source: profiles.unfollow, doc: "Stops following users." },
  {
    source: publicAccounts.addRelatedAccount,
    doc: "Lists another account under a name, in place of `oldAddress` if that is given. On Flow, an address can be a name. The public .find takes any text as a network or an address, so the caller checks their form.",
  },
  { source: publicAccounts.removeRelatedAccount, doc: "Takes an account off the signer's list." },
  { source: publicDapper.buyAddon, doc: "Pays DUC for an add-on to one of the signer's names on the public .find." },
  {
    source: publicDapper.buyBasket,
    doc: "Buys the sales that are open and alive in DUC or FUT. They have many sellers, so Dapper is told the merchant.",
  },
  {
    source: publicDapper.buyName,
    doc: "Buys a name in DUC or FUT: in a sale, a soft auction won or a soft offer accepted.",
  },
  {
    source: publicDapper.buyNft,
    doc: "Buys an NFT in DUC or FUT: in a sale, a soft auction won or a soft offer accepted.",
  },
  {
    source: publicDapper.register,
    doc: "Registers a name on the public .find for DUC. It goes to the signer, and from there to any other owner.",
  },
  { source: publicDapper.renew, doc: "Pays DUC for more years of one of the signer's names on the public .find." },
  {
    source: publicMarket.acceptName,
    doc: "Accepts a soft offer for the signer's name, if it would leave them `minAmount`.",
  },
  {
    source: publicMarket.acceptNft,
    doc: "Accepts an offer for the signer's NFT, if it leaves them `minAmount`. An escrowed one is sold at once.",
  },
  {
    source: publicMarket.auctionName,
    doc: "Starts a soft auction of a name, in place of an earlier one that has no bid.",
  },
  {
    source: publicMarket.auctionNft,
    doc: "Auctions an NFT, in place of an earlier auction of it that has no bid. Only an escrowed one has `startsAt`.",
  },
  {
    source: publicMarket.bidName,
    doc: "Bids in a name's auction, or raises the signer's own bid or offer. `amount` is the whole of it.",
  },
  {
    source: publicMarket.bidNft,
    doc: "Bids in an NFT's escrowed auction, or raises the signer's own such bid or offer. `amount` is the whole of it.",
  },
  {
    source: publicMarket.bidNftSoft,
    doc: "Bids in an NFT's soft auction, or raises the signer's own such bid or offer. `amount` is the whole of it.",
  },
  {
    source: publicMarket.buyBasket,
    doc: "Buys the sales that are open and alive, for at most `maxAmount` together. An empty name stands for an NFT.",
  },
  {
    source: publicMarket.buyName,
    doc: "Buys a name in a sale, or pays for a soft auction won or a soft offer accepted.",
  },
  {
    source: publicMarket.buyNft,
    doc: "Buys an NFT in a sale, or pays for a soft auction won or a soft offer accepted.",
  },
  {
    source: publicMarket.close,
    doc: 'Closes orders and refunds their escrow. An empty name stands for an NFT. With `purpose` "cancel" each must be open. With "void" each must be dead or closed. "sweep" passes over what is closed or bound to a winner.',
  },
  { source: publicMarket.listName, doc: "Lists a name for direct sale, in place of any earlier sale of it." },
  { source: publicMarket.listNft, doc: "Lists an NFT for direct sale, in place of any earlier sale of it." },
  {
    source: publicMarket.offerName,
    doc: "Makes a soft offer for a name, in place of the signer's earlier offer for it to any holder.",
  },
  {
    source: publicMarket.offerNft,
    doc: "Makes an escrowed offer for the NFT that `holder` has, in place of the signer's earlier one for it to any holder.",
  },
  {
    source: publicMarket.offerNftSoft,
    doc: "Makes a soft offer for the NFT that `holder` has, in place of the signer's earlier one for it to any holder.",
  },
  { source: publicMarket.settle, doc: "Completes an escrowed auction that has ended with a winner." },
  { source: publicNames.buyAddon, doc: "Pays FLOW for an add-on to one of the signer's names on the public .find." },
  { source: publicNames.move, doc: "Gives a name on the public .find to another user." },
  {
    source: publicNames.pay,
    doc: "Sends tokens to a name or an address on the public .find, with a tag and a message.",
  },
  {
    source: publicNames.register,
    doc: "Registers a name on the public .find for FLOW. It goes to the signer, and from there to any other owner.",
  },
  { source: publicNames.renew, doc: "Pays FLOW for more years of one of the signer's names on the public .find." },
  { source: publicProfiles.ban, doc: "Takes users off the signer's list of followers, and keeps them off it." },
  {
    source: publicProfiles.editProfile,
    doc: "Changes what is given in the signer's profile, which it creates if need be. A link is named by its key, or else by its title.",
  },
  {
    source: publicProfiles.follow,
    doc: "Follows users, each with these tags. It stores a follower in each of their accounts.",
  },
  {
    source: publicProfiles.removeFollowers,
    doc: "Takes users off the signer's list of followers. Their own lists are theirs to change.",
  },
  {
    source: publicProfiles.removeWallet,
    doc: "Sends the signer's payments in one token to its standard path again. That takes a wallet too, since a profile without one refuses most tokens, and so would refuse a refund.",
  },
  {
    source: publicProfiles.setWallet,
    doc: "Routes the signer's payments in one token to a vault, by default their own at the token's standard path.",
  },
  { source: publicProfiles.unban, doc: "Ends the signer's bans of users." },
  {
    source: publicProfiles.unfollow,
    doc: "Stops following users, and passes over those whom the signer does not follow.",
  },
  { source: publicThoughts.deleteThoughts, doc: "Deletes thoughts of the signer." },
  { source: publicThoughts.editThought, doc: "Changes what is given of the text of one of the signer's thoughts." },
  { source: publicThoughts.hideThoughts, doc: "Hides or shows thoughts of the signer." },
  { source: publicThoughts.publishThought, doc: "Publishes a thought, with at most one media, one NFT and one quote." },
  {
    source: publicThoughts.reactToThoughts,
    doc: "Gives each thought its reaction, which is stored in its author's account. Nil undoes one.",
  },
  {
    source: rent.addCredit,
    doc: "Pays ahead, in FLOW, for the storage that a user's actions cause in the contract account.",
  },
  { source: rent.withdrawCredit, doc: "Takes back the signer's unused storage credit." },
  { source: sponsor.createAccount, doc: "Creates an account with one key, and gives it FLOW and storage credit." },
  { source: tenants.acceptTenant, doc: "Claims the capability to run a tenant." },
  { source: tenants.removeDenyRule, doc: "Removes one of a tenant's deny rules." },
  { source: tenants.removeOption, doc: "Removes one of a tenant's options, which stops its open orders." },
  { source: tenants.setBanned, doc: "Bans users from a tenant, or lets them back." },
  {
    source: tenants.setDenyRule,
    doc: "Forbids in a tenant every trade that is in all three lists. An empty list holds everything.",
  },
  {
    source: tenants.setOption,
    doc: "Adds or replaces something that a tenant allows. An empty list allows everything. Cuts are fractions.",
  },
  { source: tenants.setOptionStatus, doc: 'Makes one of a tenant\'s options "active", "deprecated" or "stopped".' },
  { source: thoughts.closeCollecting, doc: "Ends the collecting of one of the signer's thoughts." },
  {
    source: thoughts.collectThought,
    doc: "Mints a thought as an NFT for the signer. Through a mirror, that mirror's author gets the referral share.",
  },
  { source: thoughts.deleteThoughts, doc: "Deletes thoughts." },
  { source: thoughts.editThought, doc: "Changes what is given of a thought's text." },
  { source: thoughts.hideThoughts, doc: "Hides or shows each thought." },
  {
    source: thoughts.publishText,
    doc: "Publishes a thought that has only text. It loads less than `publishThought`, and so costs less.",
  },
  {
    source: thoughts.publishThought,
    doc: 'Publishes a thought, a reply or a mirror. The rule tables are keyed by "reply", "quote" and "mirror".',
  },
  { source: thoughts.reactToThoughts, doc: "Gives each thought its reaction. Nil undoes one." },
  {
    source: thoughts.setAudience,
    doc: 'Replaces who may respond to a thought. The rule tables are keyed by "reply", "quote" and "mirror".',
  },
  {
    source: thoughts.setCollectTerms,
    doc: "Opens one of the signer's thoughts for collecting. With no recipients, the signer gets the proceeds.",
  },
  { source: thoughts.setFavourites, doc: "Adds thoughts to the signer's favourites, or takes them out." },
  {
    source: vouchers.mintVouchers,
    doc: "Mints a voucher for each user, into their collection or their inbox. In a job, an unknown user is passed over.",
  },
  {
    source: vouchers.redeemNameVoucher,
    doc: "Burns a voucher to register a free name or renew one's own. `id` is the voucher's, or that of its item in the inbox.",
  },
];
