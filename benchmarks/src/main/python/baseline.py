"""The PyTorch baselines, on one thread and in doubles. Prints one line.

batched FILE, pointwise FILE: ns a point for stress and tangent of an exported rivlin-pot.
protocol FILE: ns an epoch of the paper's protocol, run in full on a table of C and S.
blas: the library that does the matrix products.
"""

import ctypes
import json
import struct
import sys
import time

import torch

torch.set_num_threads(1)
torch.set_default_dtype(torch.float64)
REST = torch.tensor([1.0, 1, 1, 0, 0, 0])


def network():
    layers = [torch.nn.Linear(3, 30)]
    for width in (30, 30, 1):
        layers += [torch.nn.Softplus(), torch.nn.Linear(30, width)]
    return torch.nn.Sequential(*layers)


def load(path):
    with open(path, "rb") as file:
        header = json.loads(file.read(struct.unpack("<Q", file.read(8))[0]))
        data = bytearray(file.read())
    net = network()
    net.load_state_dict({
        name: torch.frombuffer(data[slice(*entry["data_offsets"])], dtype=torch.float64)
        .reshape(entry["shape"]) for name, entry in header.items()})
    return net.requires_grad_(False)


def frame(c):
    """The invariants of C, and their gradients."""
    cof = (c[:, [1, 0, 0, 4, 3, 3]] * c[:, [2, 2, 1, 5, 5, 4]]
           - c[:, [5, 4, 3, 3, 4, 0]] * c[:, [5, 4, 3, 2, 1, 5]])
    i1 = c[:, :3].sum(1, keepdim=True)
    i3 = (c * cof)[:, [0, 3, 4]].sum(1, keepdim=True)
    x = torch.cat([i1, cof[:, :3].sum(1, keepdim=True), i3], 1)
    return x, torch.stack([REST.expand_as(c), i1 * REST - c, cof], 1)


def stress_and_tangent(net, c, curvatures):
    """Autograd serves only for the network, which takes three sweeps rather than six."""
    x, basis = frame(c)
    x.requires_grad_()
    (g,) = torch.autograd.grad(net(x).sum(), x, create_graph=True)
    h = torch.stack([torch.autograd.grad(g[:, a].sum(), x, retain_graph=True)[0]
                     for a in range(3)], 1)
    g = g.detach()
    own = ((g[:, 1:2] * REST + g[:, 2:3] * c) @ curvatures).reshape(-1, 6, 6)
    return 2 * (g[:, None] @ basis)[:, 0], 4 * (basis.transpose(1, 2) @ h @ basis + own)


def evaluation(path, size):
    net = load(path)
    c = REST + 0.2 * (torch.rand(size, 6) - 0.5)
    shear = torch.tensor([1, 1, 1, 0.5, 0.5, 0.5])
    curvatures = torch.stack([
        torch.autograd.functional.jacobian(lambda y: frame(y[None])[1][0, 2], unit) * shear
        for unit in torch.eye(6)]).reshape(6, 36)
    rounds = []
    for _ in range(15):
        start, calls = time.perf_counter(), 0
        while time.perf_counter() - start < 0.2:
            stress_and_tangent(net, c, curvatures)
            calls += 1
        rounds.append((time.perf_counter() - start) / calls / size)
    return 1e9 * min(rounds)


def protocol(path, epochs=50_000):
    with open(path) as file:
        table = torch.tensor([[float(cell) for cell in line.split(",")] for line in list(file)[1:]])
    x, basis = frame(torch.cat([table[:, :6], REST[None]]))
    target = table[:, 6:] / table[:, 6:].std()
    net = network()
    adam = torch.optim.Adam(net.parameters(), 1e-3)
    best, kept = float("inf"), None
    x.requires_grad_()
    start = time.perf_counter()
    for _ in range(epochs):
        (g,) = torch.autograd.grad(net(x).sum(), x, create_graph=True)
        stress = 2 * (g[:, None] @ basis)[:, 0]
        errors = (stress[:-1] - stress[-1, 0] * basis[:-1, 2] - target).square()
        if errors[80:].mean().item() < best:
            best = errors[80:].mean().item()
            kept = [weights.detach().clone() for weights in net.parameters()]
        adam.zero_grad()
        errors[:80].mean().backward()
        adam.step()
    assert kept is not None
    return 1e9 * (time.perf_counter() - start) / epochs


def blas():
    """Debian's PyTorch takes whichever BLAS is installed, and the reference one halves its speed."""
    try:
        config = ctypes.CDLL("libblas.so.3").openblas_get_config
    except (OSError, AttributeError):
        return "not OpenBLAS, so the ratios to PyTorch may be too high"
    config.restype = ctypes.c_char_p
    return config().decode()


if __name__ == "__main__":
    task = sys.argv[1]
    if task == "blas":
        print(blas())
    elif task == "protocol":
        print(protocol(sys.argv[2]))
    else:
        sizes = [1] if task == "pointwise" else [1024, 8192]
        print(min(evaluation(sys.argv[2], size) for size in sizes))
