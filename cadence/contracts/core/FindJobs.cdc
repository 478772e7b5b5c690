import "FungibleToken"
import "FlowToken"
import "FindIndex"
import "FindLimits"
import "FindRent"

/// How far each large job has come. A batch moves the count in the transaction that does its work,
/// so whatever happens to the client, no item is done twice or passed over.
access(all) contract FindJobs {

    /// On an account reference: run that account's jobs.
    access(all) entitlement Run

    access(all) event Advanced(account: Address, job: String, done: Int, skips: [Skip]?)

    access(all) struct Skip {
        /// The item's place in the job, from 0.
        access(all) let position: Int
        access(all) let reason: String

        view init(position: Int, reason: String) {
            self.position = position
            self.reason = reason
        }
    }

    /// By account and job.
    access(self) let done: {String: Int}
    access(self) let skips: {String: FindIndex.Index}

    access(all) view fun getDone(_ account: Address, job: String): Int {
        return self.done["\(account)\(job)"] ?? 0
    }

    access(all) view fun borrowSkips(_ account: Address, job: String): &FindIndex.Index? {
        return &self.skips["\(account)\(job)"]
    }

    /// Aborts unless exactly `from` items are done.
    access(all) fun advance(
        _ signer: auth(Run) &Account,
        job: String,
        from: Int,
        count: Int,
        skips: [Skip],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let account = signer.address
        let key = "\(account)\(job)"
        let size = 100 + FindLimits.measureText(job, field: "jobId", max: 64)
        let done = self.getDone(account, job: job)
        assert(done == from && count > 0, message: "JOB_MOVED: \(done) items of this job are done, not \(from)")
        var bytes = from == 0 ? size : 0
        self.done[key] = from + count
        if skips.length > 0 && !self.skips.containsKey(key) {
            self.skips[key] = FindIndex.Index()
            bytes = bytes + size + 350
        }
        var next = from
        let bare: [Skip] = []
        for index, skip in skips {
            assert(
                skip.position >= next && skip.position < from + count,
                message: "JOB_MOVED: a skipped item is out of order"
            )
            next = skip.position + 1
            bytes = bytes + 150 + FindLimits.measureText(skip.reason, field: "reason", max: 32)
            // The caller's own value may carry attachments.
            bare.append(Skip(position: skip.position, reason: skip.reason))
            self.borrowSkips(account, job: job)?.append(id: UInt64(skip.position), value: bare[index])
        }
        FindRent.charge(account, bytes: bytes, rent: rent)
        emit Advanced(account: account, job: job, done: from + count, skips: bare)
    }

    init() {
        self.done = {}
        self.skips = {}
    }
}
