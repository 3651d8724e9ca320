//! The groups that an address book has put someone in.

/// The groups in a table's cell. Google puts ` ::: ` between them, and Outlook a semicolon.
pub(super) fn in_cell(cell: &str) -> Vec<String> {
    users_own(cell.split(if cell.contains(":::") { ":::" } else { ";" }))
}

/// Leaves out the groups that an address book makes by itself.
pub(super) fn users_own<'a>(groups: impl Iterator<Item = &'a str>) -> Vec<String> {
    let is_systems = |group: &str| {
        ["", "myContacts", "starred"].contains(&group)
            || ["* ", "System Group:", "Imported on "].iter().any(|start| group.starts_with(start))
    };
    groups.map(str::trim).filter(|group| !is_systems(group)).map(str::to_owned).collect()
}
