// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { IdInput } from "../values/id";

/** Whether a voucher is in an account's collection, as opposed to its inbox. */
export const holdsVoucher: Script<{ account: string; id: IdInput }, boolean> = {
  name: "vouchers/holdsVoucher",
  parameters: [
    ["account", "Address"],
    ["id", "UInt64"],
  ],
  cadence: `import "FindPlaces"
import "NameVoucher"

/// Whether a voucher is in an account's collection, as opposed to its inbox.
access(all) fun main(account: Address, id: UInt64): Bool {
    let path = FindPlaces.getSourcePath(Type<@NameVoucher.NFT>(), id: id, holder: account)
    let vouchers = getAuthAccount<auth(BorrowValue) &Account>(account).storage
        .borrow<&NameVoucher.Collection>(from: path)
    return (vouchers?.borrowNFT(id) ?? nil) != nil
}
`,
  decode: (value) => decode.bool(value),
};

/** Mints a voucher for each user, into their collection or their inbox. In a job, an unknown user is passed over. */
export const mintVouchers: Transaction<{
  job: string | null | undefined;
  from: number;
  recipients: ReadonlyArray<string>;
  minLength: number;
}> = {
  name: "vouchers/mintVouchers",
  parameters: [
    ["job", { optional: "String" }],
    ["from", "Int"],
    ["recipients", { array: "String" }],
    ["minLength", "Int"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAdmin"
import "FindAirdropper"
import "FindJobs"
import "NameVoucher"

/// Mints a voucher for each user, into their collection or their inbox. In a job, an unknown user is passed over.
transaction(job: String?, from: Int, recipients: [String], minLength: Int) {
    prepare(signer: auth(CopyValue, BorrowValue, FindAirdropper.Send, FindJobs.Run) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let skips: [FindJobs.Skip] = []
        for index, user in recipients {
            let recipient = job == nil ? FIND.resolveOrPanic(user) : FIND.resolve(user)
            let to = recipient ?? signer.address
            if job != nil && (
                recipient == nil
                    || FindAirdropper.getObstacle(to: to, type: Type<@NameVoucher.NFT>(), mode: "forced") != nil
            ) {
                skips.append(FindJobs.Skip(position: from + index, reason: "unknownRecipient"))
                continue
            }
            FindAirdropper.send(
                signer,
                nft: <-NameVoucher.mint(governor, minLength: minLength),
                to: to,
                mode: "forced",
                message: "",
                rent: rent
            )
        }
        if let id = job {
            FindJobs.advance(signer, job: id, from: from, count: recipients.length, skips: skips, rent: rent)
        }
    }
}
`,
};

/** Burns a voucher to register a free name or renew one's own. `id` is the voucher's, or that of its item in the inbox. */
export const redeemNameVoucher: Transaction<{ id: IdInput; name: string; proof: Readonly<Record<string, string>> }> = {
  name: "vouchers/redeemNameVoucher",
  parameters: [
    ["id", "UInt64"],
    ["name", "String"],
    ["proof", { key: "String", value: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindInbox"
import "FindPlaces"
import "NameVoucher"
import "Profile"

/// Burns a voucher to register a free name or renew one's own. \`id\` is the voucher's, or that of its item in the inbox.
transaction(id: UInt64, name: String, proof: {String: String}) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        NameVoucher.Redeem,
        FindInbox.Claim,
        Profile.Edit
    ) &Account) {
        fun take(): @AnyResource {
            if let vouchers = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &NameVoucher.Collection>(
                from: FindPlaces.getSourcePath(Type<@NameVoucher.NFT>(), id: id, holder: signer.address)
            ) {
                if vouchers.borrowNFT(id) != nil {
                    return <-vouchers.withdraw(withdrawID: id)
                }
            }
            let item = FindInbox.getItem(id)
            assert(
                item?.recipient == signer.address && item?.type == Type<@NameVoucher.NFT>(),
                message: "VOUCHER_NOT_FOUND: \\(signer.address) has no voucher \\(id)"
            )
            return <-FindInbox.claim(signer, id: id)
        }

        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        NameVoucher.redeem(signer, voucher: <-(take() as! @NameVoucher.NFT), name: name, proof: proof, rent: rent)

        Profile.ensureProfile(signer, name: name, createdAt: "find", rent: rent)
        let profilePath = Profile.getStoragePath(signer.address)
        if signer.storage.type(at: profilePath) == nil {
            signer.storage.save(<-Profile.createUser(signer.address), to: profilePath)
            let publicPath = Profile.getPublicPath(signer.address)
            // If one was deleted, its capabilities point to the new one.
            if !signer.capabilities.exists(publicPath) {
                let user = signer.capabilities.storage.issue<&Profile.User>(profilePath)
                signer.capabilities.publish(user, at: publicPath)
                if !signer.capabilities.exists(Profile.publicReceiverPath) {
                    signer.capabilities.publish(user, at: Profile.publicReceiverPath)
                }
            }
        }
        let leasesPath = FIND.getStoragePath(signer.address)
        if signer.storage.type(at: leasesPath) == nil {
            signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: leasesPath)
            let publicPath = FIND.getPublicPath(signer.address)
            if !signer.capabilities.exists(publicPath) {
                let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(leasesPath)
                signer.capabilities.publish(leases, at: publicPath)
            }
        }
    }
}
`,
};
