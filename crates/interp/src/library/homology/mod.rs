//! Free resolutions, Betti tables, complexes and their maps, homology, Ext and Tor.

pub(super) mod betti;
mod complexes;
mod derived;
mod functors;
mod maps;
pub(super) mod resolutions;
pub(super) mod values;

chapter!("Homology", resolutions, betti, complexes, maps, functors, derived);
