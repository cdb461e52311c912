"""Reads and writes files with gsd, MDAnalysis and ASE, for OtherProgramsExternalSpec.

    read FOLDER    writes FOLDER/seen.json: what each library finds in each frame of each file
    write FOLDER   writes a small system with gsd and with ASE
"""
import json
import sys
import warnings
from pathlib import Path

import ase
import ase.io
import gsd.hoomd
import MDAnalysis
import numpy as np
from MDAnalysis.lib.mdamath import triclinic_vectors

warnings.simplefilter("ignore")
OLD_GSD = not hasattr(gsd.hoomd, "Frame")


def with_gsd(path):
    with gsd.hoomd.open(str(path), "rb" if OLD_GSD else "r") as frames:
        for frame in frames:
            frame.validate()
            lx, ly, lz, xy, xz, yz = frame.configuration.box.astype(float)
            cell = np.array([[lx, 0, 0], [xy * ly, ly, 0], [xz * lz, yz * lz, lz]])
            particles = frame.particles
            scaled = particles.position @ np.linalg.inv(cell)
            assert np.all(np.abs(scaled) <= 0.5 + 1e-12), "a particle is outside the box"
            yield dict(positions=particles.position + particles.image @ cell, cell=cell,
                       types=[particles.types[k] for k in particles.typeid],
                       bonds=frame.bonds.group, angles=frame.angles.group,
                       time=frame.log["wmcd/time"][0], step=frame.configuration.step)


def with_mdanalysis(path):
    options = dict(format="LAMMPSDUMP") if ".dump" in path.name else {}
    universe = MDAnalysis.Universe(str(path), **options)
    for step in universe.trajectory:
        frame = dict(positions=universe.atoms.positions, types=[str(name) for name in universe.atoms.types])
        # MDAnalysis 2.4 takes GSD's tilt factors for the cosines of the cell's angles.
        if step.dimensions is not None and path.name != "sheared.gsd":
            frame["cell"] = triclinic_vectors(step.dimensions)
        if path.suffix in (".data", ".gsd"):
            frame.update(bonds=universe.bonds.indices, angles=universe.angles.indices)
        yield frame


def with_ase(path):
    if path.suffix == ".data":
        frames = [ase.io.read(path, format="lammps-data", style="molecular", sort_by_id=True)]
        # Older versions leave the image flags to the user.
        if "travel" in frames[0].arrays:
            frames[0].positions += frames[0].arrays["travel"] @ frames[0].cell[:]
    else:
        frames = ase.io.read(path, ":", format="lammps-dump-text" if ".dump" in path.name else "extxyz")
    for atoms in frames:
        frame = dict(positions=atoms.positions, cell=atoms.cell[:], types=atoms.arrays.get("type", atoms.numbers))
        if path.suffix != ".data":
            frame["periodic"] = atoms.pbc
        yield frame


def read(folder):
    readers = {"gsd": (with_gsd, "gsd"), "MDAnalysis": (with_mdanalysis, "gsd xyz dump data"),
               "ASE": (with_ase, "xyz dump data")}
    seen = {f"{library} {path.name}": list(reader(path))
            for library, (reader, endings) in readers.items()
            for path in sorted(folder.iterdir()) if path.name.split(".")[1] in endings.split()}
    (folder / "seen.json").write_text(json.dumps(seen, default=lambda value: value.tolist()))


def write(folder):
    """A chain of three across the face in x, and a free bead; the last frame has moved by 1 in y."""
    positions = np.array([[4.5, 0, 0], [-4.5, 0, 0], [-4.5, 1, 0], [0, 0, 2]])
    with gsd.hoomd.open(str(folder / "library.gsd"), "wb" if OLD_GSD else "w") as file:
        for shift in [0] * 100 + [1]:
            frame = gsd.hoomd.Snapshot() if OLD_GSD else gsd.hoomd.Frame()
            frame.configuration.box = [10, 8, 6, 0, 0, 0]
            frame.particles.N = 4
            frame.particles.types = ["tail", "unused", "head"]
            frame.particles.typeid = [2, 0, 0, 0]
            frame.particles.charge = [1, -1, 0, 0]
            frame.particles.position = positions + [0, shift, 0]
            frame.particles.image = [[0, 0, 0], [1, 0, 0], [1, 0, 0], [0, 0, -2]]
            frame.bonds.N = 2
            frame.bonds.types = ["backbone"]
            frame.bonds.group = [[0, 1], [1, 2]]
            file.append(frame)
    frames = [ase.Atoms("OC3", positions + [0, shift, 0], cell=[10, 8, 6], pbc=True) for shift in (0, 1)]
    ase.io.write(folder / "library.xyz", frames)


{"read": read, "write": write}[sys.argv[1]](Path(sys.argv[2]))
