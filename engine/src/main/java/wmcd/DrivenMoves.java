package wmcd;

import java.util.ArrayList;
import java.util.List;
import wmcd.fluid.Fluid;
import wmcd.move.BrownianMoves;
import wmcd.move.MoveGenerator;
import wmcd.move.Scene;

/**
 * The fluid's moves for a stage that flow or forces drive. The longest waves add up the forces on a whole molecule, so
 * their drift saturates long before that of any other move. They are also rare, so making them smaller and more
 * frequent, which leaves the mobility as it is, costs little.
 */
final class DrivenMoves {
    private static final double REFINEMENT = 3;

    private DrivenMoves() {}

    static List<MoveGenerator> generators(Scene scene) {
        Fluid finer = scene.fluid().withAmplitude(scene.fluid().amplitude() / REFINEMENT);
        List<MoveGenerator> fine =
                BrownianMoves.generators(new Scene(scene.particles(), scene.random(), finer, scene.temperature()));
        List<MoveGenerator> generators = new ArrayList<>(BrownianMoves.generators(scene));
        for (int k = 0; k < generators.size(); k++) {
            // The waves whose amplitude is held are the only ones outside the family of the wavelets.
            if (!fine.get(k).family().equals(fine.get(0).family())) {
                generators.set(k, fine.get(k));
            }
        }
        return generators;
    }
}
