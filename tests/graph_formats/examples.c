/* Each format's grammar, what it drops and what it refuses. */
#include "account.h"
#include "base/memory.h"

#include <criterion/criterion.h>
#include <fnmatch.h>
#include <string.h>

typedef struct {
    const char *text, *pattern;
} example_t;

static void check(const example_t *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char *account = account_of("t", examples[i].text, strlen(examples[i].text));
        cr_expect(fnmatch(examples[i].pattern, account, 0) == 0, "%s\ngave %s\nand not %s",
                  examples[i].text, account, examples[i].pattern);
        free(account);
    }
}

static const example_t graphml[] = {
    {"<graphml><key id=\"bends\"><default>1 1</default></key><graph><node id=\"a\"><data "
     "key=\"pos\">1,2</data></node></graph></graphml>",
     "a@1,2; !*given as a default | *"},
    {"<graphml><graph><edge source=\"b\" target=\"a\"/><node id=\"a\"/><node id=\"b\"/><edge "
     "source=\"a\" target=\"a\"/><edge source=\"a\" target=\"b\"/></graph></graphml>",
     "a b; a-b | GraphML, 1 loop dropped, 1 repeated edge merged"},
    {"<graphml><key id=\"d0\" for=\"node\" attr.name=\"x\"><default>7</default></key><key "
     "id=\"d1\" attr.name=\"y\"/><key id=\"d2\" attr.name=\"size\"/><graph><node id=\"a\"><data "
     "key=\"d1\">0.1</data><data key=\"d2\">3</data></node></graph><graph><node id=\"a\"/><node "
     "id=\"b\"/></graph></graphml>",
     "a@7,1/10; | a b; !*lacks a coordinate* | GraphML, coordinates ignored, not used (size)"},
    {"<graphml><key id=\"n\" yfiles.type=\"nodegraphics\"/><key id=\"e\" "
     "yfiles.type=\"edgegraphics\"/><graph><node id=\"a\"><data key=\"n\"><y:ShapeNode><y:Geometry "
     "x=\"0\" y=\"0\" width=\"30\" "
     "height=\"5\"/><y:NodeLabel>P<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node><node "
     "id=\"b\"><data key=\"n\"><y:ShapeNode><y:Geometry x=\"1\" y=\"1\" width=\"2\" "
     "height=\"2\"/><y:NodeLabel>Q</y:NodeLabel></y:ShapeNode></data></node><edge source=\"b\" "
     "target=\"a\"><data key=\"e\"><y:PolyLineEdge><y:Path sx=\"0.0\"><y:Point x=\"5\" "
     "y=\"6\"/><y:Point x=\"7\" "
     "y=\"8\"/></y:Path></y:PolyLineEdge></data></edge></graph></graphml>",
     "P@15,5/2 Q@2,2; P-Q~7,8~5,6 | *"},
    {"<graphml><key id=\"n\" yfiles.type=\"nodegraphics\"/><key id=\"e\" "
     "yfiles.type=\"edgegraphics\"/><graph><node id=\"a\"><data key=\"n\"><y:ShapeNode><y:Geometry "
     "x=\"0\" y=\"0\" width=\"30\" "
     "height=\"5\"/><y:NodeLabel>P<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node><node "
     "id=\"b\"><data key=\"n\"><y:ShapeNode><y:Geometry x=\"1\" y=\"1\" width=\"2\" "
     "height=\"2\"/><y:NodeLabel>Q</y:NodeLabel></y:ShapeNode></data></node><edge source=\"b\" "
     "target=\"a\"><data key=\"e\"><y:ArcEdge/></data></edge></graph></graphml>",
     "P@15,5/2 Q@2,2; P-Q !line 1: an edge is a curve | *"},
    {"<graphml><key id=\"n\" yfiles.type=\"nodegraphics\"/><key id=\"e\" "
     "yfiles.type=\"edgegraphics\"/><graph><node id=\"a\"><data key=\"n\"><y:ShapeNode><y:Geometry "
     "x=\"0\" y=\"0\" width=\"30\" "
     "height=\"5\"/><y:NodeLabel>P<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node><node "
     "id=\"b\"><data key=\"n\"><y:ShapeNode><y:Geometry x=\"1\" y=\"1\" width=\"2\" "
     "height=\"2\"/><y:NodeLabel>Q</y:NodeLabel></y:ShapeNode></data></node><edge source=\"b\" "
     "target=\"a\"><data key=\"e\"><y:PolyLineEdge><y:Path "
     "sx=\"1.5\"/></y:PolyLineEdge></data></edge></graph></graphml>",
     "*!*beside the centre*"},
    {"<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><graphml><graph><node "
     "id=\"\351\"/></graph></graphml>",
     "\303\251; | *Latin-1*"},
    {"<graphml><graph><node id=\"a\"/><node id=\"b\"/><hyperedge/></graph></graphml>",
     "error 2 t:1: hyperedges*"},
    {"<graphml><graph><node id=\"a\"><graph/></node></graph></graphml>",
     "error 2 t:1: nested graphs*"},
    {"<graphml><graph><node id=\"a\"/><node id=\"b\"/>\n<edge source=\"a\" "
     "target=\"c\"/></graph></graphml>",
     "error 2 t:2: an edge ends at c,*"},
    {"<graphml><graph><node id=\"a\"/><node id=\"b\"/><node id=\"a\"/><node "
     "id=\"b\"/></graph></graphml>",
     "error 2 *a is declared twice*"},
    {"<graphml><graph><node id=\"a\"/><node id=\"b\"/><Edge/></graph></graphml>",
     "error 2 *<Edge> is not understood*"},
    {"<graphml><graph><node id=\"a\"/><node id=\"b\"/>a b</graph></graphml>",
     "error 2 *needs a tag*"},
    {"<graphml><graph parse.edges=\"1\"><node id=\"a\"/><node id=\"b\"/></graph></graphml>",
     "error 2 *states 1, but the graph has 0"},
    {"<graphml><graph><node id=\"a\"/><node id=\"b\"/></graph>", "error 2 *ends too soon"},
    {"<!DOCTYPE graphml SYSTEM \"absent.dtd\"><graphml><graph><node "
     "id=\"a&amp;\"/></graph></graphml>",
     "a&; | GraphML"},
    {"<!DOCTYPE graphml SYSTEM \"absent.dtd\"><graphml><graph><node "
     "id=\"a&b;\"/></graph></graphml>",
     "error 2 *entity 'b' is not defined*"},
    {"<!DOCTYPE graphml SYSTEM \"absent.dtd\"><graphml><graph><node id=\"a\"/><node "
     "id=\"b\"/>&more;</graph></graphml>",
     "error 2 *entity 'more' is not defined*"},
    {"<!DOCTYPE graphml [<!ENTITY e SYSTEM \"absent.xml\">]><graphml><graph>&e;</graph></graphml>",
     "error 2 *DOCTYPE declares*"},
};

Test(examples, graphml) {
    check(graphml, COUNT_OF(graphml));
}

static const example_t gml[] = {
    {"Creator \"x\"\ngraph [ directed 1 node [ id 0 label \"&#233;\" pos 1 pos 2.5 ] node [ id 1 "
     "label \"b\" pos 1.E-2 pos 0 ] edge [ source 0 target 1 weight 2 ] ]",
     "\303\251@1,5/2 b@1/100,0; \303\251-b | GML, *directions ignored*not used (weight)"},
    {"graph [ node [ id 1 x 0 y 0 ] node [ id 2 x 1 y 1 ] edge [ source 1 target 2 graphics [ Line "
     "[ point [ x 0 y 1 ] ] ] ] ]",
     "1@0,0 2@1,1; 1-2 !*does not end at the centres*"},
    {"graph [ node [ id 1 x NAN y 0 ] ]", "1; !*not a number: 'NAN' | *"},
    {"graph [ node [ id 1 label \"a\" ] node [ id 0 label \"a\" ] ]",
     "0 1; | GML, not used (label)"},
    {"graph [ node [ id 1 isGroup 1 ] ]", "error 2 *nested graphs*"},
    {"graph [ node [ id 1 ] arc [ source 1 target 1 ] ]", "error 2 *'arc' has a source*"},
    {"graph [ node [ id 1 ] edge [ source 1 target 1 target 1 ] ]", "error 2 *given twice"},
    {"graph [ node [ id 1 ]", "error 2 *needs a key or*missing"},
};

Test(examples, gml) {
    check(gml, COUNT_OF(gml));
}

static const example_t dot[] = {
    {"My graph\ngraph five {\n  p -- q -- r;\n}\n", "error 2 t:1: DOT needs *this is 'My'"},
    {"```dot\ngraph { a -- b -- c }\n```\n", "a b c; a-b b-c | DOT"},
    {"/* c */ strict Graph \"g\" { a, b -- subgraph { c -- d } # x\n \"e\" + \"f\" -- <g>; k=v "
     "}\ndigraph { 2 -> 1:n }",
     "a b c d ef g; a-c a-d b-c b-d c-d ef-g | 1 2; 1-2 | DOT, directions ignored, not used (k, "
     "ports)"},
    {"graph { a [label=\"x -- y\\\"; z\"] // b -- c\n }", "a; | DOT, not used (label)"},
    {"graph { a [pos=\"0,0!\"]; b [pos=\"3,0\"]; a -- b [pos=\"0,0 1,1 2,1 3,0\"] }",
     "a@0,0 b@3,0; a-b !line 1: an edge is a spline | *"},
    {"graph { a [pos=\"0,0\"]; a -- a }", "a@0,0; !*a-a is a loop | *1 loop dropped"},
    {"graph { a -> b }", "error 2 *needs '--'*"},
    {"graph { 2a -- b }", "error 2 *'2a' is neither*"},
    {"graph { subgraph s { a } b -- subgraph s {} }", "error 2 *name was used before*"},
    {"graph { a -- b\n", "error 2 t:2: *missing"},
    {"graph { a } b -- c", "a; | error 2 *this is 'b'"},
    {"graph {{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{{",
     "error 3 *nest past the limit*"},
};

Test(examples, dot) {
    check(dot, COUNT_OF(dot));
}

static const example_t lines[] = {
    {"c x\np tw 3 1\n1 3\np sp 2 1\na 2 1 7\n",
     "1 2 3; 1-3 | 1 2; 1-2 | DIMACS, directions ignored, not used (edge weights)"},
    {"p edge 3 2\ne 1 2\n", "error 2 t:1: *states 2 edges, but 1 follow"},
    {"p edge 3 1\ne 0 2\n", "error 2 t:2: unknown vertex 0*"},
    {"p cnf 3 1\n1 2 0\n", "error 2 *'cnf' is not read*"},
    {"p edge 50001 0\n", "error 3 *limit of 50000 vertices"},
    {"p edge 5 900000\n", "error 3 *limit of 200000 edges*"},
    {"%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1e-400\n2 3 -0.0e1\n3 3 1\n",
     "1 2 3; 1-2 | *1 loop dropped, 1 stored zero*"},
    {"%%MatrixMarket matrix array integer skew-symmetric\n3 3\n0\n5\n1\n", "1 2 3; 1-3 2-3 | *"},
    {"%%MatrixMarket matrix coordinate pattern general\n2 3 0\n", "error 2 *is square"},
    {"%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n",
     "error 2 *2 entries, but 1 follow"},
    {"1 New York\n2 Oslo\n#\n2 1 far\n",
     "New York Oslo; New York-Oslo | TGF, *not used (edge labels)"},
    {"1\n2\n#\n1 2\n2 3\n", "error 2 t:5: an edge ends at 3*"},
    {"LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n2\n1 2 0 |{}|\n",
     "error 2 t:8: 2 edges are stated, but 1 follow"},
    {"3 bc,a,a\n3 bc,a,b\n", "a b c; a-b a-c | error 2 t:2: *a and c do not list each other*"},
    {">>planar_code<<\002\002", "error 2 t: *middle of a graph"},
    {">>planar_code<<\002\003", "error 2 t: *has the neighbour 3"},
};

Test(examples, lines) {
    check(lines, COUNT_OF(lines));
}

static const example_t node_link[] = {
    {"```json\n// saved\n{\"nodes\": [{\"id\": 0}], \"edges\": []}\n```\n", "0; | node-link JSON"},
    {"{'nodes': [{'id': (0, 1)}], 'edges': []}", "(0, 1); | node-link JSON"},
    {"{\"nodes\": [{\"id\": (0, 1)}], \"edges\": []}", "error 2 *Python tuple*"},
    {"{'elements': {'nodes': [{'data': {'id': 'a', 'parent': 'b'}}], 'edges': []}}",
     "error 2 *'parent' may hold*"},
    {"{'data': [[0, 1]], 'nodes': [{'id': 0}, {'id': 1}], 'edges': []}",
     "error 2 *'data' may hold*"},
    {"{\"edges\": [{\"source\": [0, 1], \"target\": \"b\"}], \"nodes\": [{\"id\": [0, 1]}, "
     "{\"id\": \"b\"}], \"width\": 9}\n{\"nodes\": [{\"name\": \"p\"}, {\"name\": \"q\"}], "
     "\"links\": [[1, 0]]}",
     "(0, 1) b; (0, 1)-b | p q; p-q | node-link JSON, *not used (width)"},
    {"{\"nodes\": [{\"id\": 0}, {\"id\": 1}], \"adjacency\": [[{\"id\": 1}], [{\"id\": 0}]]}",
     "0 1; 0-1 | node-link JSON"},
    {"{\"nodes\": [{\"id\": 0}], \"edges\": [], \"more\": [[0, 0]]}",
     "error 2 *'more' may hold a part*"},
    {"{\"nodes\": [{\"id\": 0}], \"edges\": [], \"crossings\": []}",
     "error 2 *'crossings' may hold a part*"},
    {"{\"nodes\": [{\"id\": 0}], \"edges\": [], \"links\": []}", "error 2 *a second time"},
    {"{\"nodes\": [{\"id\": 0}, {}], \"edges\": []}", "error 2 *some have none"},
    {"{\"nodes\": [{\"id\": 0}]}", "error 2 *needs a list 'edges'*"},
    {"{\"nodes\": [{\"id\": 0}], \"edges\": [", "error 2 *JSON is broken*"},
};

Test(examples, node_link) {
    check(node_link, COUNT_OF(node_link));
}

static const example_t ipe[] = {
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 "
     "0\"/><use name=\"mark/disk(sx)\" pos=\"0 8\"/><text>a</text><path stroke=\"black\">4 4 m 0 8 "
     "l 0 0 l 8 0 l h</path></page></ipe>",
     "0@0,0 1@8,0 2@0,8; 0-1 0-2 1-2~4,4 | Ipe, coordinates ignored, not used (text)"},
    {"<ipe><page><group matrix=\"0 1 -1 0 10 0\"><use name=\"mark/box(sx)\" matrix=\"0.5 0 0 1 1 "
     "0\" pos=\"1 2\"/></group><use name=\"mark/disk(sx)\" pos=\"0 0\"/><path>0 0 m 8 1.5 "
     "l</path></page></ipe>",
     "0@8,3/2 1@0,0; 0-1 | *"},
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 "
     "0\"/><use name=\"mark/disk(sx)\" pos=\"0 8\"/><path>0 0 m 1 1 2 1 8 0 c</path></page></ipe>",
     "*; 0-1 !line 1: an edge is a curve | *"},
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 "
     "0\"/><use name=\"mark/disk(sx)\" pos=\"0 8\"/><path>0 0 m 7 1 l</path></page></ipe>",
     "error 2 *ends at (7, 1), where there is no mark"},
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 "
     "0\"/><use name=\"mark/disk(sx)\" pos=\"0 8\"/><use name=\"mark/disk(sx)\" pos=\"4 "
     "0\"/><path>0 0 m 8 0 l</path></page></ipe>",
     "error 2 *touches the mark at (4, 0)*"},
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 "
     "0\"/><use name=\"mark/disk(sx)\" pos=\"0 8\"/><path>0 0 m 8.001 0 l 0 8 "
     "l</path></page></ipe>",
     "error 2 *touches the mark at (8, 0)*"},
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 "
     "0\"/><use name=\"mark/disk(sx)\" pos=\"0 8\"/><path>1 0 0 1 0 0 e</path></page></ipe>",
     "error 2 *a circle*"},
    {"<ipe><page><layer name=\"a\"/><layer name=\"b\"/><view layers=\"a\"/><use "
     "name=\"mark/disk(sx)\" pos=\"0 0\"/><use name=\"mark/disk(sx)\" pos=\"8 0\"/><use "
     "name=\"mark/disk(sx)\" pos=\"0 8\"/><path layer=\"b\">0 0 m 8 0 l</path></page></ipe>",
     "error 2 *hides the layer 'b'*"},
    {"<ipe><page><use name=\"mark/disk(sx)\" pos=\"1e9000 0\"/></page></ipe>",
     "error 3 *limit of digits"},
};

Test(examples, ipe) {
    check(ipe, COUNT_OF(ipe));
}
