// A graph's root node keeps a pointer to the graph, and needs nothing from it yet.
// C#: rejects CS0027
// Java: prints true 0
// plain: prints true 0
// split: prints true 0
// split: unchanged
// native: prints true 0
// minimal: prints true 0
// minimal: unchanged

class Vertex { constructor(readonly graph: Graph) {} }
class Graph {
  readonly root: Vertex = new Vertex(this);
  edges = 0;
}
const graph = new Graph();
console.log(graph.root.graph === graph, graph.edges);
