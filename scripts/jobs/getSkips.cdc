import "FindIndex"
import "FindJobs"

access(all) struct SkipPage {
    access(all) let items: [FindJobs.Skip]
    access(all) let cursor: UInt64?

    init(items: [FindJobs.Skip], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the items that a job passed over, the last first.
access(all) fun main(account: Address, job: String, cursor: UInt64?): SkipPage {
    let page = FindJobs.borrowSkips(account, job: job)?.getPage(cursor: cursor, limit: 100) ?? FindIndex.getEmptyPage()
    return SkipPage(
        items: page.values.map(fun (skip: AnyStruct): FindJobs.Skip { return skip as! FindJobs.Skip }),
        cursor: page.cursor
    )
}
