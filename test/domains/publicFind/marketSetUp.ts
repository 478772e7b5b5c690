import { PUBLIC_MARKETS } from "../../../src/values/publicOrder";

const imports = (names: readonly string[]): string => names.map((name) => `import "${name}"`).join("\n");
const LISTING_TYPES = PUBLIC_MARKETS.map((market) => `Type<@${market}.SaleItem>()`).join(", ");

/** Signed by the host. Allows every token in every way, except Dapper's in escrow, with `status` "active" or "stopped". */
export const SET_RULES = `
  ${imports(["FlowToken", "DapperUtilityCoin", "FlowUtilityToken", "DevNFT", "FUSD", "FIND", "FindMarket"])}
  ${imports(PUBLIC_MARKETS)}

  transaction(status: String) {
    prepare(host: &Account) {
      let tenant = FindMarket.getTenantCapability(host.address)!.borrow()!
      let plain = [Type<@FlowToken.Vault>(), Type<@FUSD.Vault>()]
      let all = plain.concat([Type<@DapperUtilityCoin.Vault>(), Type<@FlowUtilityToken.Vault>()])
      for way in [${LISTING_TYPES}] {
        let rule = FindMarket.AllowedListing(
          listingType: way, ftTypes: way.identifier.contains("Escrow") ? plain : all, status: status
        )
        tenant.setRule(asset: way.identifier.contains("Lease") ? Type<@FIND.Lease>() : Type<@DevNFT.NFT>(), rule)
      }
    }
  }`;

/** Signed by the host, which gets a profile and a receiver for its cut in each token. */
export const OPEN_MARKET = `
  ${imports(["FungibleToken", "FlowToken", "DapperUtilityCoin", "FlowUtilityToken", "TokenForwarding"])}
  ${imports(["DevNFT", "FUSD", "FINDNFTCatalog", "FTRegistry", "Profile"])}

  transaction(dapper: Address) {
    prepare(host: auth(SaveValue, Capabilities) &Account) {
      let register = fun (_ alias: String, _ type: Type, _ tags: [String], _ stem: String, _ balance: String) {
        let paths = [PublicPath(identifier: "\\(stem)Receiver")!, PublicPath(identifier: "\\(stem)\\(balance)")!]
        let stored = StoragePath(identifier: "\\(stem)Vault")!
        FTRegistry.add(FTRegistry.FTInfo(alias, type, tags, paths, stored))
        if tags.contains("dapper") {
          let home = getAccount(dapper).capabilities.get<&{FungibleToken.Receiver}>(paths[0])
          host.storage.save(<-TokenForwarding.createNewForwarder(recipient: home), to: stored)
        }
        if !host.capabilities.exists(paths[0]) {
          host.capabilities.publish(host.capabilities.storage.issue<&{FungibleToken.Receiver}>(stored), at: paths[0])
        }
      }
      host.storage.save(<-FUSD.mint(0.0), to: /storage/fusdVault)
      register("Flow", Type<@FlowToken.Vault>(), ["utility coin"], "flowToken", "Balance")
      register("FUSD", Type<@FUSD.Vault>(), ["stablecoin"], "fusd", "Balance")
      register("DUC", Type<@DapperUtilityCoin.Vault>(), ["dapper utility coin", "dapper"], "dapperUtilityCoin", "Vault")
      register("FUT", Type<@FlowUtilityToken.Vault>(), ["flow utility token", "dapper"], "flowUtilityToken", "Balance")
      FINDNFTCatalog.add(Type<@DevNFT.NFT>())

      host.storage.save(<-Profile.createUser(name: "find", createdAt: "find"), to: Profile.storagePath)
      let capabilities = host.capabilities
      capabilities.publish(capabilities.storage.issue<&Profile.User>(Profile.storagePath), at: Profile.publicPath)
      capabilities.publish(
        capabilities.storage.issue<&{FungibleToken.Receiver}>(Profile.storagePath), at: Profile.publicReceiverPath
      )
    }
  }`;

export const GIVE_FUSD = `
  ${imports(["FungibleToken", "FUSD"])}

  transaction(amount: UFix64) {
    prepare(user: auth(Storage, Capabilities) &Account) {
      if user.storage.type(at: /storage/fusdVault) == nil {
        user.storage.save(<-FUSD.mint(0.0), to: /storage/fusdVault)
        let vault = user.capabilities.storage.issue<&FUSD.Vault>(/storage/fusdVault)
        user.capabilities.publish(vault, at: /public/fusdReceiver)
        user.capabilities.publish(vault, at: /public/fusdBalance)
      }
      user.storage.borrow<&FUSD.Vault>(from: /storage/fusdVault)!.deposit(from: <-FUSD.mint(amount))
    }
  }`;
