//! Sorting by a number, through one compiled sort: each further one adds 10 KB to the first visit.

#[inline(never)]
fn positions(keys: &mut dyn Iterator<Item = f64>) -> Vec<usize> {
    let mut keyed: Vec<(f64, usize)> = keys.zip(0..).collect();
    keyed.sort_unstable_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
    keyed.into_iter().map(|(_, position)| position).collect()
}

/// The items by rising key. Those with equal keys keep their order.
pub fn sorted<Item>(items: Vec<Item>, key: impl Fn(&Item) -> f64) -> Vec<Item> {
    let positions = positions(&mut items.iter().map(key));
    let mut items: Vec<Option<Item>> = items.into_iter().map(Some).collect();
    positions.into_iter().filter_map(|position| items[position].take()).collect()
}
