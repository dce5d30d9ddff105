//! The parser is kept in the source, since building its generator would be a tenth of every install.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=src/grammar.lalrpop");
    #[cfg(feature = "regenerate")]
    {
        lalrpop::Configuration::new().use_cargo_dir_conventions().force_build(true).process()?;
        std::fs::copy(std::env::var("OUT_DIR")? + "/grammar.rs", "src/grammar.generated")?;
    }
    Ok(())
}
