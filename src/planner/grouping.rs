//! Members who have something in common, and so can share one sweep or one table.

/// Members, by their places in the problem, with the same `key`.
pub struct MemberGroup<K> {
    pub key: K,
    pub members: Vec<usize>,
}

/// The groups come in order of first appearance.
pub fn group_by<K: PartialEq>(
    members: impl Iterator<Item = usize>,
    key_of: impl Fn(usize) -> K,
) -> Vec<MemberGroup<K>> {
    let mut groups: Vec<MemberGroup<K>> = Vec::new();
    for member in members {
        let key = key_of(member);
        match groups.iter_mut().find(|group| group.key == key) {
            Some(group) => group.members.push(member),
            None => groups.push(MemberGroup {
                key,
                members: vec![member],
            }),
        }
    }
    groups
}
