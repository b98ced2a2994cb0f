//! Gives the Windows program its icon and manifest.

fn main() {
    println!("cargo::rerun-if-changed=assets/sailbasis.ico");
    println!("cargo::rerun-if-changed=assets/sailbasis.manifest");
    if std::env::var_os("CARGO_CFG_WINDOWS").is_some() {
        let mut resource = winresource::WindowsResource::new();
        resource
            .set_icon("assets/sailbasis.ico")
            .set_manifest(include_str!("assets/sailbasis.manifest"));
        // The program works without them, so a missing resource compiler does not stop the build.
        if let Err(error) = resource.compile() {
            println!("cargo::warning=the program gets no icon: {error}");
        }
    }
}
