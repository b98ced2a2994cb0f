//! Lists the lattices of one index with their sails: `cargo run --example sails -- 6`.

use sailbasis::math::{Index, Kind, Sublattices};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let n: Index = std::env::args().nth(1).as_deref().unwrap_or("6").parse()?;
    let all = Sublattices::new(n);
    for lattice in all.iter().take(30) {
        let verdict = match lattice.kind() {
            Kind::Good(matrix) => format!("good, {matrix}"),
            Kind::Bad(basis) => format!("bad at {}", basis.diagonal_point()),
        };
        let corners: Vec<String> = lattice.sail().corners().map(|p| p.to_string()).collect();
        println!("{lattice:22} {verdict:18} {}", corners.join(" "));
    }
    Ok(())
}
