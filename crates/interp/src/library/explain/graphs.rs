//! The working of colourings, from the colouring ideal, and of covers, from the cover ideal.

use gbs_kernel::discrete::ColoringWorking;

use super::*;
use crate::library::discrete::graphs::Graph;

/// A graph with the names of its vertices and of their variables.
struct Named<'a> {
    graph: &'a Graph,
    variables: Vec<Variable>,
    working: &'a mut Working,
}

impl<'a> Named<'a> {
    fn new(cx: &mut Interpreter, working: &'a mut Working, graph: &'a Graph) -> Self {
        Named { graph, variables: graph.variables(cx), working }
    }

    fn vertex(&self, vertex: usize) -> String {
        self.graph.vertices[vertex].text().replace(char::is_control, " ")
    }

    fn set(&self, vertices: &[usize]) -> Markup {
        format!("{{{}}}", vertices.iter().map(|&vertex| self.vertex(vertex)).collect::<Vec<_>>().join(", ")).into()
    }

    fn product(&self, vertices: &[usize]) -> Markup {
        Markup::product(vertices.iter().map(|&vertex| self.variables[vertex].markup()))
    }

    fn introduce_variables(&mut self) {
        let named = |vertex: usize| words!("{} for {}", self.product(&[vertex]), self.vertex(vertex));
        let count = self.variables.len();
        let names_itself = |name: &Value| matches!(name, Value::Integer(_) | Value::Symbol(_) | Value::Element(_));
        if self.graph.vertices.iter().all(names_itself) {
            return self.working.say("Take a variable for each vertex.");
        }
        let (examples, rest) = (with_commas((0..count.min(12)).map(named)), if count > 12 { " and so on" } else { "" });
        self.working.say(words!("Take a variable for each vertex: {}{}.", examples, rest));
    }

    /// Whether the basis is within reach; if not, says how the answer was found instead.
    fn can_show(&mut self, colors: usize) -> bool {
        let is_near = (colors as f64).powf(self.variables.len() as f64) <= 2e6 && colors <= 12;
        let is_trivial = colors == 0 || self.variables.is_empty();
        if is_trivial {
            self.working.say("A graph with no vertices has one colouring, and any other needs at least one colour.");
        } else if !is_near && !self.working.is_verbose {
            self.working.say(words!(
                "With {} colours the basis of this graph's colouring ideal may be far too large, so the ideal \
                 was split along the factors of $x^{} - 1$, one vertex after another. Verbose => true \
                 computes the basis all the same.",
                colors.to_string(),
                Markup::number(colors)
            ));
        }
        !is_trivial && (is_near || self.working.is_verbose)
    }

    /// Shows the colouring ideal and its basis.
    fn coloring_basis(&mut self, colors: usize) -> Result<Option<ColoringWorking>> {
        if !self.can_show(colors) {
            return Ok(None);
        }
        self.introduce_variables();
        let (found, count) = (self.graph.kernel.color_by_basis(colors, &self.working.watch)?, self.variables.len());
        let (variables, working) = (self.variables.iter().rev().cloned().collect(), &mut self.working);
        let ring = auxiliary_ring(&Ring::rationals(), variables, MonomialOrder::lex)?;
        let (vertices, edges) = found.ideal.generators().split_at(count);
        working.say(words!(
            "The colours are the roots of $x^{} = 1$, so each vertex has an equation such as {}.",
            Markup::number(colors),
            working.list(&ring, &vertices[count - 1..])
        ));
        if let Some(edge) = edges.first() {
            working.say(words!(
                "Two such roots differ exactly when $(x^{0} - y^{0})/(x - y)$ vanishes, so each edge has \
                 an equation such as {1}.",
                Markup::number(colors),
                working.polynomial(&ring, edge)
            ));
        }
        if found.choices.is_none() {
            working.say(words!(
                "The reduced Gröbner basis of these is $1$. They have no common zero, so there is no such colouring."
            ));
            return Ok(None);
        }
        working.say(words!(
            "The points of this ideal are the colourings. In {}, its reduced Gröbner basis is:",
            working.order(&ring)
        ));
        working.labelled(&ring, 'g', found.ideal.basis(&working.watch)?);
        Ok(Some(found))
    }

    /// Shows how the basis gives a colouring, and says whether it did.
    fn color(&mut self, colors: usize) -> Result<bool> {
        let Some(choices) = self.coloring_basis(colors)?.and_then(|found| found.choices) else { return Ok(false) };
        self.working.say(words!(
            "It is not $1$, so by the Nullstellensatz a colouring exists. Let colour c be the power c - 1 of a \
             primitive root of $x^{} = 1$. Each vertex in turn takes the first colour that the basis leaves \
             it; by the Extension Theorem no choice is a dead end.",
            Markup::number(colors)
        ));
        let numbers = |colors: &[usize]| with_commas(colors.iter().map(|color| (color + 1).to_string().into()));
        let row = |(vertex, allowed): (usize, &Vec<usize>)| {
            vec![self.vertex(vertex).into(), numbers(allowed), numbers(&allowed[..1])]
        };
        self.working.table(["vertex", "the basis allows", "take"], choices.iter().enumerate().map(row).collect());
        Ok(true)
    }

    /// Shows the cover ideal as it is built, and gives the minimal covers.
    fn covers(&mut self) -> Result<Vec<Vec<usize>>> {
        self.introduce_variables();
        self.working.say(words!(
            "A set of vertices touches the edge between x and y exactly when its product lies in the ideal $(x, \
             y)$. So the minimal covers are the minimal generators of the intersection of those ideals. The edges \
             from x back to y and z together give $(x, y*z)$. To intersect, take the least common multiples of the \
             generators, and drop any that another divides."
        ));
        let mut steps = self.graph.kernel.cover_steps(&self.working.watch)?;
        let mut rows = Vec::new();
        for step in &steps {
            let ideal = words!("$({}, {})$", self.product(&[step.vertex]), self.product(&step.earlier));
            rows.push(vec![ideal, self.working.series(step.covers.iter().map(|cover| self.product(cover)).collect())]);
        }
        self.working.table(["intersect with", "minimal generators"], rows);
        Ok(steps.pop().map_or_else(|| vec![Vec::new()], |step| step.covers))
    }
}

fn explain_covers(mut named: Named, conclusion: &str) -> Result<()> {
    let (covers, graph) = (named.covers()?, &named.graph.kernel);
    let outside = |cover| named.set(&graph.independent_sets(from_ref(cover))[0]);
    let rows = covers.iter().map(|cover| vec![named.product(cover), named.set(cover), outside(cover)]).collect();
    let working = named.working;
    working.say("Each generator is a minimal cover, and the vertices outside it are a maximal independent set.");
    working.table(["generator", "minimal cover", "maximal independent set"], rows);
    if conclusion.is_empty() { Ok(()) } else { working.end(format!("{conclusion} {}.", working.result.text())) }
}

explanations! {
    fn "explain coloring" | "explain isColorable"(cx, working, G: &Graph, k: usize) {
        Named::new(cx, working, G).color(k)?;
    }
    fn "explain numColorings"(cx, working, G: &Graph, k: usize) {
        if let Some(found) = Named::new(cx, working, G).coloring_basis(k)? {
            working.say(words!(
                "Since $x^{} - 1$ has no repeated root, the ideal is radical. So it has as many points as there \
                 are monomials that no leading monomial divides, namely {}.",
                Markup::number(k),
                found.ideal.degree(cx.watch())?.to_string()
            ));
        }
    }
    fn "explain chromaticNumber"(cx, working, G: &Graph) {
        let least = working.result.as_i64().unwrap_or(0) as usize;
        let is_shown = Named::new(cx, working, G).color(least)?;
        if is_shown && least > 1 && G.kernel.color_by_basis(least - 1, cx.watch())?.choices.is_none() {
            working.say(words!(
                "With one colour fewer, the basis of the same construction is $1$, so there is no colouring."
            ));
        }
        working.say(format!("So the chromatic number is {least}."));
    }
    fn "explain minimalVertexCovers"(cx, working, G: &Graph) { explain_covers(Named::new(cx, working, G), "")? }
    fn "explain maximalIndependentSets"(cx, working, G: &Graph) { explain_covers(Named::new(cx, working, G), "")? }
    fn "explain coverIdeal"(cx, working, G: &Graph) { explain_covers(Named::new(cx, working, G), "")? }
    fn "explain vertexCoverNumber"(cx, working, G: &Graph) {
        explain_covers(Named::new(cx, working, G), "The size of a smallest cover is")?
    }
    fn "explain independenceNumber"(cx, working, G: &Graph) {
        explain_covers(Named::new(cx, working, G), "The size of a largest independent set is")?
    }
}
