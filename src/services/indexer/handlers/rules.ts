import type { Context, Handlers } from "./handler";

// The rules are not copied. A change only says which listings the chain should be asked about first.

function doubtTenant({ tenant }: { tenant: string }, { changes, seq }: Context): void {
  changes.rules.push({ tenant, subject: null, seq });
}

export const ruleHandlers: Handlers = {
  "FindTenants.OptionSet": doubtTenant,
  "FindTenants.OptionRemoved": doubtTenant,
  "FindTenants.DenyRuleSet": doubtTenant,
  "FindTenants.DenyRuleRemoved": doubtTenant,
  "FindTenants.BanSet": ({ tenant, account }, { changes, seq }) =>
    void changes.rules.push({ tenant, subject: account, seq }),
  "FindTenants.BlockSet": ({ subject }, { changes, seq }) =>
    void changes.rules.push({ tenant: null, subject: changes.type(subject), seq }),
};
