import "FungibleToken"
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
