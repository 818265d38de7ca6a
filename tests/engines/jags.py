"""The leak-frequency model in JAGS, as a peer."""

import math
import subprocess

import numpy as np

MODEL = """model {
  for (i in 1:length(y)) { y[i] ~ dnorm(a[1] + a[2] * x[i], tau[size[i]]) }
  for (k in 1:2) { a[k] ~ dnorm(0, 0.001) }
  for (s in 1:5) {
    tau[s] ~ dgamma(4, 1)
    new[s] ~ dnorm(a[1] + a[2] * (s - 5), tau[s])
  }
}"""


def run_jags(folder, points, draws, chains=4, glm=False, writes=True):
    """Gives each node's draws, by draw and chain. With `glm`, JAGS draws intercept and slope together."""
    x = [math.log10(fla) for fla, _ in points]
    data = {"x": x, "y": [math.log(frequency) for _, frequency in points], "size": [round(at) + 5 for at in x]}
    (folder / "model.bug").write_text(MODEL)
    (folder / "data.R").write_text("".join(f"{key} <- c({str(values)[1:-1]})\n" for key, values in data.items()))
    script = ["load glm"] * glm + ['model in "model.bug"', 'data in "data.R"', f"compile, nchains({chains})"]
    for chain in range(1, chains + 1):
        (folder / f"{chain}.R").write_text(f'".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- {chain}\n')
        script.append(f'parameters in "{chain}.R", chain({chain})')
    script += ["initialize", "update 100", "monitor a", "monitor tau", "monitor new", f"update {draws}"]
    (folder / "run.cmd").write_text("\n".join([*script, *["coda *"] * writes, "exit\n"]))
    subprocess.run(["jags", "run.cmd"], cwd=folder, check=True, capture_output=True, timeout=100)
    if not writes:
        return {}
    values = np.array([np.loadtxt(folder / f"CODAchain{chain + 1}.txt", usecols=1) for chain in range(chains)]).T
    index = map(str.split, (folder / "CODAindex.txt").read_text().splitlines())
    return {name: values[int(first) - 1 : int(last)] for name, first, last in index}
