//! The benchmark systems, as text that both gbs and msolve read. Variables are `x1` to `xn`.

use gbs_kernel::number::Random;

pub struct System {
    pub variables: usize,
    pub polynomials: Vec<String>,
    /// How many variables the first block of the order has; 0 for GRevLex.
    pub eliminated: usize,
}

/// The system with a name such as `katsura12`.
pub fn named(name: &str) -> Option<System> {
    let family = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let n: usize = name[family.len()..].parse().ok().filter(|&n| n >= 3)?;
    let mut random = Random::new(n as u64);
    let mut dense = |count: usize, degrees: &[usize]| (0..count).map(|_| dense(n, degrees, &mut random)).collect();
    let (variables, polynomials) = match family {
        "cyclic" => (n, cyclic(n)),
        "katsura" => (n, katsura(n)),
        "eco" => (n, eco(n)),
        "noon" => (n, noon(n)),
        "reimer" => (n, reimer(n)),
        "quadrics" => (n, dense(n, &[2, 1, 0])),
        "forms" => (n, dense(n - 1, &[3])),
        "surface" | "block" => (n, dense(n - 2, &[2, 1, 0])),
        "overdetermined" => (n, dense(2 * n, &[2, 1])),
        "inconsistent" => (n, dense(n + 1, &[2, 1, 0])),
        "boolean" => (n, boolean(n, &mut random)),
        "minors" => (n * n, minors(n)),
        "colouring" => (n, colouring(n, &mut random)),
        _ => return None,
    };
    Some(System { variables, polynomials, eliminated: if family == "block" { n / 2 } else { 0 } })
}

fn sum(terms: impl Iterator<Item = String>) -> String {
    terms.collect::<Vec<String>>().join("+").replace("+-", "-")
}

/// The product of some variables, counted from 0, with repeats written as powers.
fn monomial(mut variables: Vec<usize>) -> String {
    variables.sort_unstable();
    let powers = variables.chunk_by(|a, b| a == b).map(|same| format!("x{}^{}", same[0] + 1, same.len()));
    powers.collect::<Vec<String>>().join("*")
}

fn cyclic(n: usize) -> Vec<String> {
    let runs = |length: usize| sum((0..n).map(|start| monomial((start..start + length).map(|i| i % n).collect())));
    (1..n).map(runs).chain([monomial((0..n).collect()) + "-1"]).collect()
}

fn katsura(n: usize) -> Vec<String> {
    let convolution = |m: usize| {
        let pairs = (1 - n as isize..n as isize).map(|i| vec![i.unsigned_abs(), i.abs_diff(m as isize)]);
        let mut terms: Vec<String> = pairs.filter(|pair| pair[1] < n).map(monomial).collect();
        terms.sort();
        sum(terms.chunk_by(|a, b| a == b).map(|same| format!("{}*{}", same.len(), same[0]))) + &format!("-x{}", m + 1)
    };
    (0..n - 1).map(convolution).chain([format!("x1+{}-1", sum((2..=n).map(|i| format!("2*x{i}"))))]).collect()
}

fn eco(n: usize) -> Vec<String> {
    let balance = |k: usize| {
        let products = (0..n - k - 1).map(|i| monomial(vec![i, i + k, n - 1]));
        sum(products.chain([monomial(vec![k - 1, n - 1]), format!("-{k}")]))
    };
    (1..n).map(balance).chain([sum((1..n).map(|i| format!("x{i}"))) + "+1"]).collect()
}

fn noon(n: usize) -> Vec<String> {
    let others = |i: usize| sum((1..=n).filter(|&j| j != i).map(|j| format!("10*x{i}*x{j}^2")));
    (1..=n).map(|i| format!("{}-11*x{i}+10", others(i))).collect()
}

fn reimer(n: usize) -> Vec<String> {
    let term = |i: usize, degree: usize| format!("{}2*x{i}^{degree}", ["-", ""][i % 2]);
    (2..n + 2).map(|degree| sum((1..=n).map(|i| term(i, degree))) + "-1").collect()
}

/// Every monomial of the given degrees, with coefficients from 1 to 99.
fn dense(n: usize, degrees: &[usize], random: &mut Random) -> String {
    let longer = |words: Vec<Vec<usize>>, _| {
        words.iter().flat_map(|word| (*word.last().unwrap_or(&0)..n).map(|i| [word, &[i][..]].concat())).collect()
    };
    let words = degrees.iter().flat_map(|&degree| (0..degree).fold(vec![Vec::new()], longer));
    sum(words.map(|word| format!("{}*{}", 1 + random.below(99), monomial(word)).trim_end_matches('*').to_owned()))
}

/// Random quadrics over ZZ/2, with the field equations.
fn boolean(n: usize, random: &mut Random) -> Vec<String> {
    let words = || (0..n).flat_map(|i| (0..i).map(move |j| vec![i, j]).chain([vec![i]]));
    let quadrics = (0..n).map(|_| sum(words().filter(|_| random.below(2) == 1).map(monomial)));
    quadrics.chain((1..=n).map(|i| format!("x{i}^2+x{i}"))).collect()
}

/// The 3 by 3 minors of a generic n by n matrix.
fn minors(n: usize) -> Vec<String> {
    let triples = || (0..n).flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c])));
    let permutations = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [1, 0, 2], [2, 1, 0]];
    let minor = |rows: [usize; 3], columns: [usize; 3]| {
        let product = |chosen: &[usize; 3]| monomial((0..3).map(|i| rows[i] * n + columns[chosen[i]]).collect());
        sum(permutations.iter().enumerate().map(|(k, chosen)| ["", "-"][k / 3].to_owned() + &product(chosen)))
    };
    triples().flat_map(|rows| triples().map(move |columns| minor(rows, columns))).collect()
}

/// The 3-colourings of a random graph with about 2.3 edges to a vertex, where they are hardest to count.
fn colouring(n: usize, random: &mut Random) -> Vec<String> {
    let mut vertex = || 1 + random.below(n as u64);
    let edges = std::iter::repeat_with(|| (vertex(), vertex())).filter(|(i, j)| i < j).take(n * 23 / 10);
    (1..=n).map(|i| format!("x{i}^3-1")).chain(edges.map(|(i, j)| format!("x{i}^2+x{i}*x{j}+x{j}^2"))).collect()
}
