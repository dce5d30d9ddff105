pub(super) fn rigged(units: Vec<u32>) -> Vec<u32> {
    units
}
