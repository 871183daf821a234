# CPU seconds that gstat needs for a 256 x 256 map, estimate and variance. Arguments: samples, neighbours.
suppressMessages({ library(gstat); library(sp) })
args <- as.numeric(commandArgs(TRUE))
set.seed(1)
n <- args[1]
samples <- data.frame(x = runif(n, 0, 300), y = runif(n, 0, 300), value = rnorm(n))
centres <- (1:256 - 0.5) * 300 / 256
cells <- expand.grid(x = centres, y = centres)
coordinates(samples) <- coordinates(cells) <- ~ x + y
model <- vgm(psill = 25, model = "Exc", range = 38, nugget = 1, kappa = 1.75)
times <- system.time(krige(value ~ 1, samples, cells, model, nmax = args[2], debug.level = 0))
cat(times[["user.self"]] + times[["sys.self"]])
