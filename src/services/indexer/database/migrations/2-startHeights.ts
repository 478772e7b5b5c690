// Both are null where they are not known, as for an index that was started before they were kept.
export const START_HEIGHTS = `alter table checkpoint add column first_height bigint, add column deploy_height bigint`;
