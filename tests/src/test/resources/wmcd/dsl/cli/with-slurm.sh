#!/usr/bin/env bash
# with-slurm.sh DIR COMMAND…: runs the command against a new one-node Slurm, and waits until its queue is empty.
# The daemons live in namespaces of their own, with loopback as their only network, and end with this script.
set -euo pipefail
if [ $$ -ne 1 ]; then
    exec unshare --net --uts --pid --fork --kill-child --mount-proc bash "$0" "$@"
fi
dir=$1
shift
mkdir -p "$dir"/{state,spool}
export PATH=$PATH:/usr/sbin:/sbin SLURM_CONF=$dir/slurm.conf

hostname localhost
ip link set lo up
# Slurm resolves names only where some address other than 127.0.0.1 is configured.
ip address add 127.0.0.2/8 dev lo

cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$dir/munge.socket,cred_expire=10
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
SlurmctldLogFile=$dir/slurmctld.log
SlurmdLogFile=$dir/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=2
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
CONF

mungekey --create "--keyfile=$dir/munge.key"
munged --force "--key-file=$dir/munge.key" "--socket=$dir/munge.socket" "--pid-file=$dir/munge.pid" \
    "--log-file=$dir/munge.log" "--seed-file=$dir/munge.seed"
slurmctld
slurmd

# Waits up to so many seconds for a command to print just this.
await() {
    local seconds=$1 wanted=$2
    shift 2
    for _ in $(seq "$seconds"); do
        if printed=$("$@") && [ "$printed" = "$wanted" ]; then
            return 0
        fi
        sleep 1
    done
    echo "Gave up on $*, which printed: $printed"
    tail "$dir"/*.log
    return 1
}

await 60 idle sinfo --noheader --format=%T
"$@"
await 600 '' squeue --noheader
squeue --noheader --states=all --format='%j %K %T'
