package wmcd.dsl.script

import groovy.transform.CompileStatic
import java.util.function.DoubleFunction
import java.util.function.Function
import java.util.function.IntPredicate
import wmcd.Dynamics
import wmcd.energy.ConstantForce
import wmcd.energy.Field
import wmcd.energy.Landscape
import wmcd.energy.LennardJones
import wmcd.energy.Potential
import wmcd.energy.Trap
import wmcd.energy.Wall
import wmcd.observe.Molecules
import wmcd.system.Snapshot
import wmcd.system.Topology
import wmcd.system.Vec

/** Words for external forces and walls. They add up, and one in a stage counts time from that stage's start. */
@CompileStatic
class ForceWords extends Words {
    @Word(scope = Scope.SETTING, values = 1, keys = ['x', 'y', 'z', 'on'], example = 'force z: -0.5, on: 0')
    void force(Call call) {
        if (['x', 'y', 'z'].any { String key -> call.has(key) } == !call.values().empty) {
            throw call.misuse('`force` needs either components, or a vector in brackets as in force([0, 0, -0.5])')
        }
        Vec force = call.values() ? call[0].vector()
                : new Vec(call.get('x', 0).number(), call.get('y', 0).number(), call.get('z', 0).number())
        Beads beads = Beads.of(call)
        setup.changeDynamics(call.place) { Dynamics dynamics, Snapshot system ->
            IntPredicate chosen = beads.test(system.topology())
            force.norm() == 0 ? dynamics : dynamics.withField(new ConstantForce(chosen, force))
        }
    }

    @Word(scope = Scope.SETTING, keys = ['k', 'at', 'velocity', 'on'], block = true,
            example = 'trap k: 20, at: [0, 0, 0], velocity: [0.01, 0, 0], on: 0')
    void trap(Call call) {
        Vec stiffness = stiffnessOf(call['k'])
        Beads beads = Beads.of(call)
        if (call.hasBlock() && (call.has('at') || call.has('velocity'))) {
            throw call.error('The block of `trap` gives its centre at each time: leave out `at:` and `velocity:`')
        }
        Vec velocity = call.get('velocity', Vec.ZERO).vector()
        if (call.hasBlock() || call.has('at')) {
            DoubleFunction<Vec> path = call.hasBlock() ? scriptedPath(call) : line(call['at'].vector(), velocity)
            add(call) { Topology topology -> [new Trap(beads.test(topology), stiffness, path)] as List<Field> }
            return
        }
        boolean inStage = !setup.current.is(setup.own)
        if (inStage && setup.stages.size() > 1) {
            throw call.error('Without `at:`, a trap is where its bead was built, which it has left by this stage: '
                    + 'give `at:`, or move the trap above the first stage or equilibration')
        }
        setup.changeDynamics(call.place) { Dynamics dynamics, Snapshot system ->
            adding(dynamics, inStage, beads.numbers(system.topology()).toList().collect { Integer bead ->
                new Trap(Beads.only(bead), stiffness, line(system.position(bead), velocity))
            })
        }
    }

    @Word(scope = Scope.SETTING, keys = ['on', 'confines'], block = true, example = 'external { r -> 0.5 * r.z**2 }')
    void external(Call call) {
        Landscape.Energy energy = new ScriptedEnergy(call)
        Beads beads = Beads.of(call)
        boolean confines = call.get('confines', false).flag()
        add(call) { Topology topology ->
            [new Landscape(beads.test(topology), energy, confines)] as List<Field>
        }
    }

    @Word(scope = Scope.SETTING, values = Integer.MAX_VALUE, keys = ['potential', 'on'],
            example = 'walls slit(width: 8)')
    void walls(Call call) {
        String what = 'a shape, such as slit(width: 8), tube(radius: 4), cavity(radius: 6) or plane()'
        List<Wall.Surface> surfaces = (call.values() ?: [call[0]]).collectMany { it.of(Container, what).surfaces }
        Argument given = call.get('potential', LennardJones.PAPER)
        Potential potential = given.raw instanceof ScriptedPotential ? ((ScriptedPotential) given.raw).forPairs(setup)
                : given.of(Potential, 'a pair potential, such as wca() or lennardJones()')
        Beads beads = Beads.of(call)
        add(call) { Topology topology ->
            IntPredicate chosen = beads.test(topology)
            surfaces.collect { Wall.Surface surface -> (Field) new Wall(chosen, surface, potential) }
        }
    }

    @Word(keys = ['width', 'normal', 'at'], example = "walls slit(width: 8, normal: 'z')")
    Container slit(Call call) {
        Vec normal = Directions.of(call.get('normal', 'z'))
        Vec half = normal * (call['width'].positive() / 2)
        new Container(Wall.plane(placeOf(call) - half, normal), Wall.plane(placeOf(call) + half, -normal))
    }

    @Word(keys = ['normal', 'at'], example = "walls plane(at: [0, 0, -1], normal: 'z')")
    Container plane(Call call) {
        new Container(Wall.plane(placeOf(call), Directions.of(call.get('normal', 'z'))))
    }

    @Word(keys = ['radius', 'axis', 'at'], example = "walls tube(radius: 4, axis: 'x')")
    Container tube(Call call) {
        new Container(Wall.tube(placeOf(call), Directions.of(call.get('axis', 'x')), call['radius'].positive()))
    }

    @Word(keys = ['radius', 'at'], example = 'walls cavity(radius: 6)')
    Container cavity(Call call) {
        new Container(Wall.cavity(placeOf(call), call['radius'].positive()))
    }

    @Word(keys = ['of'], example = 'force x: -1, on: firstBeads')
    Beads firstBeads(Call call) {
        Beads.ends(moleculesOf(call), false)
    }

    @Word(keys = ['of'], example = 'force x: 1, on: lastBeads')
    Beads lastBeads(Call call) {
        Beads.ends(moleculesOf(call), true)
    }

    private void add(Call call, Function<Topology, List<Field>> fields) {
        boolean inStage = !setup.current.is(setup.own)
        setup.changeDynamics(call.place) { Dynamics dynamics, Snapshot system ->
            adding(dynamics, inStage, fields.apply(system.topology()))
        }
    }

    private static Dynamics adding(Dynamics dynamics, boolean inStage, List<? extends Field> fields) {
        fields.inject(dynamics) { Dynamics sum, Field field ->
            inStage ? sum.withStageField(field) : sum.withField(field)
        }
    }

    private static Vec stiffnessOf(Argument k) {
        Vec stiffness = k.list ? k.vector() : new Vec(1, 1, 1) * k.nonNegative()
        if (Math.min(stiffness.x(), Math.min(stiffness.y(), stiffness.z())) < 0) {
            throw k.mustBe('0 or more along each axis')
        }
        stiffness
    }

    private static DoubleFunction<Vec> line(Vec start, Vec velocity) {
        return { double time -> start + velocity * time } as DoubleFunction<Vec>
    }

    private static DoubleFunction<Vec> scriptedPath(Call call) {
        Closure block = call.block()
        if (block.maximumNumberOfParameters != 1) {
            throw call.error('The block of `trap` is given one thing, the time, as in { t -> [Math.sin(t), 0, 0] }')
        }
        call.interpreter.checkNamesIn(block)
        return { double time ->
            new Argument(call, 'The centre that the block of `trap` gives', block.call(time)).vector()
        } as DoubleFunction<Vec>
    }

    private static Vec placeOf(Call call) {
        call.get('at', Vec.ZERO).vector()
    }

    private static Molecules moleculesOf(Call call) {
        Argument of = call.get('of', Molecules.all())
        of.raw instanceof CharSequence ? Molecules.all().withType(of.text())
                : of.of(Molecules, 'a type of bead in quotes, or a selection such as molecules(index: 0)')
    }

    /** The surfaces that one shape's word stands for. */
    static class Container {
        final List<Wall.Surface> surfaces

        Container(Wall.Surface... surfaces) {
            this.surfaces = surfaces.toList()
        }
    }
}
