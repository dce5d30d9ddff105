//! A problem for each function. Each prints numbers that do not depend on the choice of generators.

use super::fields::Inputs;

pub struct Problem {
    pub variables: usize,
    /// The generators of `I`, and perhaps of `J`.
    pub ideals: Vec<Vec<String>>,
    pub script: String,
    pub singular: Option<String>,
    pub allows_quotients: bool,
}

type Pose = fn(&mut Inputs) -> Problem;

pub const FUNCTIONS: [(&str, Pose); 17] = [
    ("gb", basis),
    ("eliminate", eliminate),
    ("saturate", |inputs| of_pair(inputs, "saturate(I^2*J, J)", "sat(I^2*J, J)[1]")),
    ("quotient", |inputs| of_pair(inputs, "(I*J) : J", "quotient(I*J, J)")),
    ("intersect", |inputs| of_pair(inputs, "intersect(I, J)", "intersect(I, J)")),
    ("radical", |inputs| of_union(inputs, &is_zero("radical(I^2*J)"), "print(size(radical(I^2*J)) == 0);")),
    ("decompose", |inputs| of_union(inputs, "print(#decompose(I*J))", "print(size(minAssGTZ(I*J)));")),
    ("primaryDecomposition", primary),
    ("factor", factor),
    ("gcd", gcd),
    ("resultant", resultant),
    ("det", |inputs| of_matrix(inputs, [6, 8, 10], "print size det M", "print(size(det(M)));")),
    ("minors", |inputs| of_matrix(inputs, [5, 6, 7], &is_zero("minors(4, M)"), "print(size(minor(M, 4)) == 0);")),
    ("kernel", kernel),
    ("hilbertSeries", hilbert_series),
    ("solve", solve),
    ("res", resolution),
];

fn problem(variables: usize, ideals: Vec<Vec<String>>, script: &str, singular: &str) -> Problem {
    let singular = (!singular.is_empty()).then(|| singular.to_owned());
    Problem { variables, ideals, script: script.to_owned(), singular, allows_quotients: true }
}

fn without_quotients(problem: Problem) -> Problem {
    Problem { allows_quotients: false, ..problem }
}

/// For a result whose generators differ from one program to another.
fn is_zero(ideal: &str) -> String {
    format!("print(if any(flatten entries gens({ideal}), f -> f != 0) then 0 else 1)")
}

fn basis(inputs: &mut Inputs) -> Problem {
    let n = inputs.by_size([4, 6, 8]);
    problem(n, vec![inputs.system(n - 1, n, 2)], &is_zero("gb I"), "print(size(groebner(I)) == 0);")
}

fn eliminate(inputs: &mut Inputs) -> Problem {
    let n = inputs.by_size([4, 5, 6]);
    let names = || (1..n - 1).map(|i| format!("x{i}")).collect::<Vec<String>>();
    let script = is_zero(&format!("eliminate({{{}}}, I)", names().join(",")));
    let singular = format!("print(size(eliminate(I, {})) == 0);", names().join("*"));
    without_quotients(problem(n, vec![inputs.system(n - 1, n, 2)], &script, &singular))
}

fn of_pair(inputs: &mut Inputs, script: &str, singular: &str) -> Problem {
    let (n, count) = (inputs.by_size([3, 4, 6]), inputs.by_size([2, 3, 3]));
    let ideals = vec![inputs.system(count, n, 2), inputs.system(count, n, 2)];
    problem(n, ideals, &is_zero(script), &format!("print(size({singular}) == 0);"))
}

fn of_union(inputs: &mut Inputs, script: &str, singular: &str) -> Problem {
    let n = inputs.by_size([3, 4, 5]);
    problem(n, vec![inputs.system(2, n, 1), inputs.system(n - 1, n, 2)], script, singular)
}

fn primary(inputs: &mut Inputs) -> Problem {
    of_union(inputs, "print(#primaryDecomposition(I^2*J))", "print(size(primdecGTZ(I^2*J)));")
}

fn factor(inputs: &mut Inputs) -> Problem {
    let degree = inputs.by_size([3, 5, 6]);
    let script = "print(#select(toList factor product I_*, power -> first degree (power#0) > 0))";
    without_quotients(problem(
        4,
        vec![inputs.system(3, 4, degree)],
        script,
        "print(size(factorize(I[1]*I[2]*I[3], 1)));",
    ))
}

fn gcd(inputs: &mut Inputs) -> Problem {
    let degree = inputs.by_size([4, 8, 8]);
    let singular = "print(size(gcd(I[1]*I[2], I[1]*I[3])));";
    without_quotients(problem(4, vec![inputs.system(3, 4, degree)], "print size gcd(I_0*I_1, I_0*I_2)", singular))
}

fn resultant(inputs: &mut Inputs) -> Problem {
    let degree = inputs.by_size([4, 6, 7]);
    let singular = "print(size(resultant(I[1], I[2], x1)));";
    without_quotients(problem(3, vec![inputs.system(2, 3, degree)], "print size resultant(I_0, I_1, x1)", singular))
}

fn of_matrix(inputs: &mut Inputs, sizes: [usize; 3], script: &str, singular: &str) -> Problem {
    let n = inputs.by_size(sizes);
    let entries = inputs.system(n * n, 3, 1).join(",\n");
    let script = format!("M = matrix pack({n}, apply({{{entries}}}, f -> f*1_R));\n{script}");
    without_quotients(problem(3, Vec::new(), &script, &format!("matrix M[{n}][{n}] = {entries};\n{singular}")))
}

fn kernel(inputs: &mut Inputs) -> Problem {
    let degree = inputs.by_size([2, 3, 4]);
    let script = is_zero("kernel map(R, K[y1,y2,y3,y4], gens I)");
    let singular = "def A = basering; list L = ringlist(A); L[2] = list(\"y1\",\"y2\",\"y3\",\"y4\");
        L[3] = list(list(\"dp\", 1:4), list(\"C\", 0)); L[4] = ideal(0); def B = ring(L); ideal O = 0; map f = B, I;
        setring B; print(size(preimage(A, f, O)) == 0);";
    problem(3, vec![inputs.forms(4, 3, degree)], &script, singular)
}

fn hilbert_series(inputs: &mut Inputs) -> Problem {
    let n = inputs.by_size([5, 7, 10]);
    let script = "print size numerator hilbertSeries I";
    let singular =
        "intvec h = hilb(std(I), 1); int n; for (int i = 1; i <= size(h); i++) { n = n + (h[i] != 0); } print(n);";
    without_quotients(problem(n, vec![inputs.forms(n - 1, n, 2)], script, singular))
}

/// Macaulay2 has no exact solver, and Singular's is for QQ alone.
fn solve(inputs: &mut Inputs) -> Problem {
    let n = inputs.by_size([3, 5, 7]);
    let singular = "LIB \"solve.lib\"; def T = solve(I, \"nodisplay\"); setring T; print(size(SOL));";
    without_quotients(problem(n, vec![inputs.system(n, n, 2)], "print(#solve I)", singular))
}

fn resolution(inputs: &mut Inputs) -> Problem {
    let n = inputs.by_size([3, 4, 6]);
    let script = "print numcols (res(I, LengthLimit => 4)).dd_3";
    problem(n, vec![inputs.forms(n + 1, n, 2)], script, "resolution C = mres(I, 4); print(size(C[3]));")
}
