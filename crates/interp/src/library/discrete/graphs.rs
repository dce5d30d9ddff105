//! Graphs: their ideals, colourings and covers.

use crate::prelude::*;

pub(crate) struct Graph {
    /// In sorted order.
    pub vertices: Vec<Value>,
    pub kernel: discrete::Graph,
    /// In the manner of the package EdgeIdeals, the ring whose variables are the vertices.
    ring: Option<Ring>,
}

impl Object for Graph {
    const CLASS: &'static str = "Graph";

    fn show(&self, style: Style) -> Markup {
        let vertices = self.ring.as_ref().map_or_else(|| style.list(self.vertices.clone()), |ring| ring.show(style));
        Markup::call("graph", Markup::tuple([vertices, self.sets(self.kernel.edges()).show(style)]))
    }

    fn same(&self, other: &Graph) -> bool {
        self.vertices == other.vertices && self.kernel.has_edges_of(&other.kernel)
    }
}

impl Graph {
    fn new(cx: &mut Interpreter, listed: Option<&[Value]>, edges: &[Value]) -> Result<Graph> {
        let mut ends = Vec::new();
        for edge in edges {
            let Some([a, b]) = edge.as_items() else {
                bail!("{} is not an edge", edge.brief(); hint: "list pairs, as in graph {{{{1,2}}, {{2,3}}}}");
            };
            let (a, b) = (vertex(a)?, vertex(b)?);
            ensure!(a != b, "{} is a loop, and a graph here has none", edge.brief());
            ends.extend([a, b]);
        }
        let distinct: IndexSet<Value> = listed.unwrap_or(&ends).iter().map(vertex).collect::<Result<_>>()?;
        let keys: Vec<Value> = distinct.iter().map(sorting_key).collect();
        let vertices: IndexSet<Value> =
            cx.sorted_positions(&keys)?.into_iter().map(|place| distinct[place].clone()).collect();
        let missing = |end: &Value| error!("{} is in an edge but not among the vertices", end.brief());
        let places = watched(ends.iter().map(|end| vertices.get_index_of(end).ok_or_else(|| missing(end))))?;
        let kernel = discrete::Graph::new(vertices.len(), places.as_chunks().0.iter().copied())?;
        Ok(Graph { vertices: vertices.into_iter().collect(), kernel, ring: None })
    }

    /// Every variable of the ring is a vertex. An edge is a pair of them, or their product.
    fn on_ring(cx: &mut Interpreter, ring: &Ring, edges: &[Value]) -> Result<Graph> {
        let variable = |index: usize| Value::from(ring.variable(index));
        let pair = |edge: &Value| match edge {
            Value::Element(f) if f.ring == *ring && f.polynomial.len() == 1 && f.polynomial.total_degree() == 2 => {
                let ends = ring.kernel().support(&f.polynomial);
                vec![variable(ends[0]), variable(ends[ends.len() - 1])].into()
            }
            _ => edge.clone(),
        };
        let vertices = Vec::from_iter((0..ring.variable_count()).map(variable));
        let graph = Graph::new(cx, Some(&vertices), &Vec::from_iter(edges.iter().map(pair)))?;
        Ok(Graph { ring: Some(ring.clone()), ..graph })
    }

    /// Edges that are monomials are those of EdgeIdeals, and so are pairs of variables once that package is loaded.
    fn of_edges(cx: &mut Interpreter, edges: &[Value]) -> Result<Graph> {
        let package = cx.packages.iter().rfind(|name| matches!(**name, "Graphs" | "EdgeIdeals"));
        let first = edges.first().map(|edge| match edge.as_items() {
            Some([end, _]) if package == Some(&"EdgeIdeals") => end,
            _ => edge,
        });
        match first {
            Some(Value::Element(f)) => Graph::on_ring(cx, &f.ring, edges),
            _ => Graph::new(cx, None, edges),
        }
    }

    /// Sets of vertices by their names.
    pub(crate) fn sets(&self, sets: &[impl AsRef<[usize]>]) -> Value {
        let names = |set: &[usize]| set.iter().map(|&place| self.vertices[place].clone()).collect::<Value>();
        sets.iter().map(|set| names(set.as_ref())).collect()
    }

    pub(crate) fn place(&self, name: &Value) -> Result<usize> {
        let name = vertex(name)?;
        let missing = || error!("{} is not a vertex of the graph", name.brief());
        self.vertices.iter().position(|known| *known == name).ok_or_else(missing)
    }

    /// A vertex that is a name lends it to its variable. The others are x_v for a whole number v, or x_1, x_2, ….
    pub(crate) fn variables(&self, cx: &mut Interpreter) -> Vec<Variable> {
        let names: Option<Vec<Variable>> = self.vertices.iter().map(Variable::named_by).collect();
        let are_numbers = self.vertices.iter().all(|name| matches!(name, Value::Integer(_)));
        let x = cx.symbol("x");
        let indexed = |(place, name): (usize, &Value)| {
            Variable::indexed(x.clone(), if are_numbers { name.clone() } else { (place + 1).into() })
        };
        names.unwrap_or_else(|| self.vertices.iter().enumerate().map(indexed).collect())
    }

    /// The ring that was given, if it fits, or else the graph's own, or else a new one.
    fn ring_for(&self, cx: &mut Interpreter, given: Option<&Ring>) -> Result<Ring> {
        let Some(ring) = given.or(self.ring.as_ref()) else {
            return Ring::polynomials(&Ring::rationals(), Monoid::grevlex(self.variables(cx)));
        };
        let (needed, given) = (self.vertices.len(), ring.variable_count());
        let vertices = counted(needed, "vertex", "vertices");
        ensure!(given >= needed, "the graph has {vertices}, but the ring has only {}", variables_counted(given);
            hint: "leave the ring out, and one is made");
        for (place, name) in self.vertices.iter().enumerate() {
            if matches!(name, Value::Element(x) if x.ring == *ring && **x != ring.variable(place)) {
                let (name, other) = (name.brief(), ring.variables()[place].name());
                bail!("the vertex {name} would have the variable {other}, since they go by position";
                    hint: "`graph(R, edges)` has every variable of R as a vertex");
            }
        }
        Ok(ring.clone())
    }

    fn coloring_ideal(&self, cx: &mut Interpreter, colors: usize, ring: Option<&Ring>) -> Result<Ideal> {
        ensure!(colors > 0, "a colouring ideal needs at least one colour");
        let ring = &self.ring_for(cx, ring)?;
        let p = ring.characteristic();
        let is_separable = p.is_zero() || p.gcd(&colors.into()).is_one();
        ensure!(is_separable, "in characteristic {p} there are not {colors} distinct roots of x^{colors} = 1";
            hint: "take a ring over QQ, or a prime that does not divide the number of colours");
        Ok(Ideal::from_kernel(ring, self.kernel.coloring_ideal(colors, ring.kernel(), cx.watch())?))
    }

    /// The edge ideal or the cover ideal, which EdgeIdeals gives as a `monomialIdeal`.
    fn squarefree(&self, cx: &mut Interpreter, make: Squarefree, ring: Option<&Ring>) -> Result<Ideal> {
        let ring = &self.ring_for(cx, ring)?;
        let ideal = Ideal::from_kernel(ring, make(&self.kernel, ring.kernel(), cx.watch())?);
        Ok(if self.ring.is_some() && ring.relations().is_none() { ideal.into_monomial() } else { ideal })
    }

    fn polynomial(&self, cx: &mut Interpreter, ring: Option<&Ring>) -> Result<Element> {
        let ring = self.ring_for(cx, ring)?;
        Ok(ring.element(self.kernel.polynomial(ring.kernel(), cx.watch())?))
    }
}

type Squarefree = fn(&discrete::Graph, &poly::Ring, &Watch) -> gbs_kernel::Result<ideal::Ideal>;

/// The name of a vertex, with 2/1 as 2.
fn vertex(name: &Value) -> Result<Value> {
    match name {
        Value::Rational(number) if number.is_integer() => Ok(number.numerator().clone().into()),
        Value::Integer(_) | Value::Rational(_) | Value::String(_) | Value::List(_) | Value::Sequence(_) => {
            Ok(name.clone())
        }
        _ if Variable::named_by(name).is_some() => Ok(name.clone()),
        _ => Err(error!("{} cannot be a vertex", name.brief(); hint: "a vertex is a number, a string or a symbol")),
    }
}

/// Numbers come first, then strings, then names. The variables of a ring keep its order.
fn sorting_key(name: &Value) -> Value {
    match name {
        Value::Integer(_) | Value::Rational(_) => (0, name.clone()).into(),
        Value::String(_) => (1, name.clone()).into(),
        Value::List(items) | Value::Sequence(items) => (4, items.iter().map(sorting_key).collect::<Value>()).into(),
        Value::Element(element) => (3, element.variable_index().unwrap_or(0)).into(),
        _ => match Variable::named_by(name) {
            Some(variable) => (2, variable.name(), variable.index.iter().map(sorting_key).collect::<Value>()).into(),
            None => (5, name.text()).into(),
        },
    }
}

builtin! {
    /// A graph from its edges, or from its vertices and edges. A vertex is a number, a string or a symbol.
    /// Vertices are kept in sorted order, which is the order of a colouring and of the variables of its ideals.
    /// Given a ring, monomials or an ideal, or after `needsPackage "EdgeIdeals"`, every variable of the ring is a vertex.
    ///
    /// > graph {{1,2}, {2,3}, {3,1}, {3,4}}
    fn graph(cx, edges: &[Value]) -> Graph { Graph::of_edges(cx, edges)? }
    fn graph(cx, R: &Ring, edges: &[Value]) -> Graph { Graph::on_ring(cx, R, edges)? }
    fn graph(cx, I: &Ideal) -> Graph {
        let edges = I.ring().elements(I.generators().iter().filter(|f| !f.is_zero()));
        Graph::on_ring(cx, I.ring(), &Vec::from_iter(edges.into_iter().map(Value::from)))?
    }
    fn ring(_, G: &Graph) -> Ring {
        G.ring.clone().ok_or_else(|| error!("this graph has no ring"; hint: "`graph(R, edges)` makes one that has"))?
    }
    fn graph(cx, vertices: &[Value], edges: &[Value]) -> Graph { Graph::new(cx, Some(vertices), edges)? }

    /// A graph on the variables of a ring, with so many edges chosen at random.
    ///
    /// > R = QQ[a..d]; #edges randomGraph(R, 3)
    fn randomGraph(cx, R: &Ring, count: usize) -> Graph {
        let pairs = cx.call_named("gens", &[R.clone().into()]).and_then(|all| cx.call_named("subsets", &[all, 2.into()]))?;
        let most = pairs.as_list().len();
        ensure!(count <= most, "a graph on these variables has at most {}", counted(most, "edge", "edges"));
        let edges = cx.random.subset(most, count).into_iter().map(|index| pairs.as_list()[index].clone());
        Graph::on_ring(cx, R, &Vec::from_iter(edges))?
    }

    /// The vertices of a graph, in sorted order.
    ///
    /// > vertices graph {{"b", "a"}, {"c", "b"}}
    fn vertices(_, G: &Graph) -> List<Value> { G.vertices.clone().into() }

    /// The edges of a graph, each once.
    ///
    /// > edges graph {{1,2}, {2,1}, {2,3}}
    fn edges(_, G: &Graph) -> Value { G.sets(G.kernel.edges()) }

    fn "#"(_, G: &Graph, key: &str) -> Value {
        match key {
            "vertices" => G.vertices.clone().into(),
            "edges" => G.sets(G.kernel.edges()),
            _ => bail!("a graph has only the keys \"vertices\" and \"edges\""),
        }
    }
    fn "=="(_, G: &Graph, H: &Graph) -> bool { G.same(H) }

    /// The ideal whose points are the proper colourings, with the `k`-th roots of unity as colours. It has `x^k - 1`
    /// for each vertex and `(x^k - y^k)/(x - y)` for each edge. The i-th variable of `R` stands for the i-th vertex.
    /// Its characteristic must be prime to `k`.
    ///
    /// > coloringIdeal(graph {{1,2}, {2,3}}, 3)
    fn coloringIdeal(cx, G: &Graph, k: usize, R: &Ring) -> Ideal { G.coloring_ideal(cx, k, Some(R))? }
    fn coloringIdeal(cx, G: &Graph, k: usize) -> Ideal { G.coloring_ideal(cx, k, None)? }

    /// The product of `x - y` over the edges. It vanishes where two neighbours have the same colour.
    ///
    /// > R = QQ[a,b,c]; graphPolynomial(graph {{1,2}, {2,3}}, R)
    fn graphPolynomial(cx, G: &Graph, R: &Ring) -> Element { G.polynomial(cx, Some(R))? }
    fn graphPolynomial(cx, G: &Graph) -> Element { G.polynomial(cx, None)? }

    /// The ideal generated by `x*y` for each edge.
    ///
    /// > edgeIdeal graph {{1,2}, {2,3}, {3,4}}
    fn edgeIdeal(cx, G: &Graph, R: &Ring) -> Ideal { G.squarefree(cx, discrete::Graph::edge_ideal, Some(R))? }
    fn edgeIdeal(cx, G: &Graph) -> Ideal { G.squarefree(cx, discrete::Graph::edge_ideal, None)? }

    /// The intersection of `(x, y)` over the edges. Its generators are the minimal vertex covers.
    ///
    /// > coverIdeal graph {{1,2}, {2,3}, {3,4}}
    fn coverIdeal(cx, G: &Graph, R: &Ring) -> Ideal { G.squarefree(cx, discrete::Graph::cover_ideal, Some(R))? }
    fn coverIdeal(cx, G: &Graph) -> Ideal { G.squarefree(cx, discrete::Graph::cover_ideal, None)? }

    /// Whether `k` colours are enough to give neighbours different colours.
    ///
    /// > isColorable(graph {{1,2}, {2,3}, {3,1}}, 2)
    fn isColorable(cx, G: &Graph, k: usize) -> bool { G.kernel.is_colorable(k, cx.watch())? }

    /// The lexicographically first proper colouring with the colours 1 to `k`, or null if there is none.
    ///
    /// > coloring(graph {{1,2}, {2,3}, {3,1}, {3,4}}, 3)
    fn coloring(cx, G: &Graph, k: usize) -> Option<Vec<usize>> {
        G.kernel.coloring(k, cx.watch())?.map(|colors| colors.into_iter().map(|color| color + 1).collect())
    }

    /// The number of proper colourings with `k` colours, which is the degree of the colouring ideal.
    ///
    /// > numColorings(graph {{1,2}, {2,3}, {3,4}, {4,5}, {5,1}}, 3)
    fn numColorings(cx, G: &Graph, k: usize) -> Integer { G.kernel.count_colorings(k, cx.watch())? }

    /// The least number of colours in a proper colouring.
    ///
    /// > chromaticNumber graph {{1,2}, {2,3}, {3,4}, {4,5}, {5,1}}
    fn chromaticNumber(cx, G: &Graph) -> usize { G.kernel.chromatic_number(cx.watch())? }

    /// The sets of vertices that touch every edge, and from which no vertex can be dropped.
    ///
    /// > minimalVertexCovers graph {{1,2}, {2,3}, {3,4}}
    fn minimalVertexCovers(cx, G: &Graph) -> Value { G.sets(&G.kernel.minimal_covers(cx.watch())?) }

    /// The sets of vertices that hold no edge, and to which no vertex can be added.
    /// They are the complements of the `minimalVertexCovers`.
    ///
    /// > maximalIndependentSets graph {{1,2}, {2,3}, {3,4}}
    fn maximalIndependentSets(cx, G: &Graph) -> Value { G.sets(&G.kernel.maximal_independent_sets(cx.watch())?) }

    /// The size of a smallest vertex cover, which is the codimension of the edge ideal.
    ///
    /// > vertexCoverNumber graph {{1,2}, {2,3}, {3,4}, {4,5}, {5,1}}
    fn vertexCoverNumber(cx, G: &Graph) -> usize { G.vertices.len() - G.kernel.independence_number(cx.watch())? }

    /// The size of a largest independent set, which is the dimension of the edge ideal.
    ///
    /// > independenceNumber graph {{1,2}, {2,3}, {3,4}, {4,5}, {5,1}}
    fn independenceNumber(cx, G: &Graph) -> usize { G.kernel.independence_number(cx.watch())? }
}
